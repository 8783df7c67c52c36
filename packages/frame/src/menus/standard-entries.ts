import type { MenuEntry } from './menus.js';

function group(...commands: string[]): MenuEntry[] {
  return [...commands.map((command) => ({ command })), 'separator'];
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
        ...group('print'),
        ...group('close-frame', 'quit'),
      ],
    },
    {
      id: 'edit',
      label: 'Edit',
      items: [
        ...group('undo', 'redo'),
        ...group('cut', 'copy', 'paste', 'delete-selection', 'select-all'),
        ...group('find', 'find-again', 'replace-and-find-again'),
        ...group('preferences'),
      ],
    },
    { id: 'view', label: 'View', items: [] },
    { id: 'help', label: 'Help', items: group('about') },
  ];
}
