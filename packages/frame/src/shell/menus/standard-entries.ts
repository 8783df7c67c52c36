import type { MenuEntry, Submenu } from './menus.js';

/** Items for commands, with a separator after them. */
export function group(...commands: string[]): MenuEntry[] {
  return [...commands.map((command) => ({ command })), 'separator'];
}

/** The palette's colours, with their labels. */
export const COLOR_LABELS: Readonly<Record<string, string>> = {
  red: 'Red',
  orange: 'Orange',
  yellow: 'Yellow',
  green: 'Green',
  blue: 'Blue',
  purple: 'Purple',
  grey: 'Grey',
};

/** A menu of a command's arguments, with their labels. */
export function choices(
  command: string,
  label: string,
  labels: Readonly<Record<string, string>>,
): Submenu {
  const items = Object.entries(labels).map(([argument, label]) => ({
    command,
    argument,
    label,
    id: `${command}:${argument}`,
    isRadio: true,
  }));
  return { id: command, label, items };
}

/** The menus that every application starts from. An item shows once something adds its command. */
export function standardEntries(): MenuEntry[] {
  return [
    {
      id: 'file',
      label: 'File',
      items: [
        ...group('new-file', 'open-file', 'open-from-disk'),
        ...group('save-file', 'save-file-as', 'download-file', 'export-files', 'revert-file'),
        ...group('restore-backup', 'recover-documents'),
        ...group('export-in-format', 'print'),
        ...group('close-frame', 'quit'),
      ],
    },
    {
      id: 'edit',
      label: 'Edit',
      items: [
        ...group('undo', 'redo'),
        ...group('cut', 'copy', 'paste', 'paste-next', 'delete-selection', 'select-all'),
        ...group(
          'find',
          'find-again',
          'find-previous',
          'find-string-replace',
          'replace-and-find-again',
          'goto-line',
        ),
        {
          id: 'selection',
          label: 'Selection',
          items: [
            ...group('select-next-occurrence', 'select-all-occurrences'),
            ...group('add-cursor-above', 'add-cursor-below'),
            ...group('toggle-anchor'),
          ],
        },
        {
          id: 'transform',
          label: 'Transform',
          items: [
            ...group('upcase-word', 'downcase-word', 'capitalize-word'),
            ...group('transpose-chars', 'transpose-words', 'transpose-sexp'),
            ...group('collapse-space', 'collapse-newline'),
          ],
        },
        {
          id: 'code',
          label: 'Code',
          items: [
            ...group('complete-word', 'toggle-comment'),
            ...group('indent-more', 'indent-less', 'tabify', 'tabify-all', 'edit-indent-keywords'),
          ],
        },
        { id: 'macro', label: 'Macro', items: group('start-macro', 'end-macro', 'do-macro') },
        'separator',
        ...group('preferences'),
      ],
    },
    {
      id: 'view',
      label: 'View',
      items: group(
        'toggle-wrap',
        'toggle-wrap-marks',
        'toggle-line-numbers',
        'toggle-column-guide',
        'toggle-minimap',
      ),
    },
    { id: 'help', label: 'Help', items: [...group('show-key-bindings'), ...group('about')] },
  ];
}
