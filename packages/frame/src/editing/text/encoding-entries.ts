import { listEncodings, type Application, type LineEnd } from 'mortise/core';
import type { MenuEntry, Submenu } from '../../shell/menus/menus.js';

/** What users call each kind of line end. It is also the argument of `convert-line-ends`. */
export const LINE_END_NAMES: Readonly<Record<LineEnd, string>> = {
  '\n': 'LF',
  '\r\n': 'CRLF',
  '\r': 'CR',
};

/** The menu that reopens, converts or saves a text in another encoding. */
export function encodingMenu({ translate }: Application): Submenu {
  const submenu = (command: string, label: string): Submenu => ({
    id: command,
    label,
    items: listEncodings().flatMap(({ name, label, script }): MenuEntry[] => [
      {
        command,
        argument: name,
        id: `${command}:${name}`,
        label: script === 'Unicode' ? label : `${translate(script)} (${label})`,
        isVerbatim: true,
        isRadio: true,
      },
      ...(name === 'utf-32be' ? ['separator' as const] : []),
    ]),
  });
  return {
    id: 'encoding',
    label: 'Encoding',
    items: [
      submenu('open-with-encoding', 'Open with Encoding'),
      submenu('reopen-with-encoding', 'Reopen with Encoding'),
      submenu('convert-encoding', 'Convert to Encoding'),
      submenu('save-with-encoding', 'Save with Encoding'),
      'separator',
      { command: 'toggle-byte-order-mark' },
    ],
  };
}

/** The menu that gives every line one kind of end. */
export function lineEndMenu(): Submenu {
  const command = 'convert-line-ends';
  const labels = { LF: 'LF (Linux and macOS)', CRLF: 'CRLF (Windows)', CR: 'CR (Classic Mac OS)' };
  return {
    id: 'line-ends',
    label: 'Line Ends',
    items: Object.entries(labels).map(([argument, label]) => ({
      command,
      argument,
      label,
      id: `${command}:${argument}`,
      isRadio: true,
    })),
  };
}
