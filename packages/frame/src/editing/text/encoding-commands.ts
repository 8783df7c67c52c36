import {
  getEncoding,
  isLineEnd,
  loadEncodings,
  UnencodableError,
  type Application,
  type Command,
  type CommandTable,
} from 'mortise/core';
import { FileBacked, TextEditor } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import { Handlers } from '../../base/handlers.js';
import type { MenuEntry } from '../../shell/menus/menus.js';
import { popUpMenu } from '../../shell/menus/pop-up-menu.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { encodingMenu, LINE_END_NAMES, lineEndMenu } from './encoding-entries.js';

/** The text whose format a frame shows. A nested one is saved in its document's format. */
export function textOf(frame: Frame): TextEditor | null {
  const editor = frame.getActiveEditor()?.root;
  return editor instanceof TextEditor ? editor : null;
}

/** The commands that change how a frame's text is read and saved. */
export function encodingCommands(): CommandTable<Frame> {
  const isCurrent = (text: TextEditor, encoding?: string): boolean =>
    text.format.encoding === encoding;
  return {
    'open-with-encoding': choice({
      label: 'Open with Encoding…',
      help: 'Open a file as text in this encoding, even if it looks binary',
      items: (app) => encodingItems(app, 'open-with-encoding'),
      isEnabled: (text) => text instanceof FileBacked,
      isChecked: () => false,
      run: ({ app }, encoding) => app.get(Handlers).openFile({ encoding }),
    }),
    'reopen-with-encoding': choice({
      label: 'Reopen with Encoding…',
      help: 'Read the file again in another encoding, without changing its bytes',
      items: (app) => encodingItems(app, 'reopen-with-encoding'),
      isEnabled: (text) => text instanceof FileBacked && text.path !== null,
      isChecked: isCurrent,
      run: async (text, encoding) => (await loadRareParts()).reopenWithEncoding(text, encoding),
    }),
    'convert-encoding': choice({
      label: 'Convert to Encoding…',
      help: 'Keep the characters, and use another encoding from the next save on',
      items: (app) => encodingItems(app, 'convert-encoding'),
      isEnabled: (text) => !text.isLocked,
      isChecked: isCurrent,
      run: (text, encoding) => loadingIfNeeded(encoding, () => convert(text, encoding)),
    }),
    'save-with-encoding': choice({
      label: 'Save with Encoding…',
      help: 'Keep the characters, and save them in another encoding now',
      items: (app) => encodingItems(app, 'save-with-encoding'),
      isEnabled: (text) => text instanceof FileBacked && !text.isLocked,
      isChecked: isCurrent,
      run: (text, encoding) =>
        loadingIfNeeded(
          encoding,
          () => text instanceof FileBacked && convert(text, encoding) && text.saveFile(),
        ),
    }),
    'convert-line-ends': choice({
      label: 'Convert Line Ends…',
      help: 'Give every line the same kind of end',
      items: () => lineEndMenu().items,
      isEnabled: (text) => !text.isLocked,
      isChecked: (text, name) =>
        !text.hasMixedLineEnds && LINE_END_NAMES[text.format.lineEnd] === name,
      run(text, name) {
        const [lineEnd] = Object.entries(LINE_END_NAMES).find((entry) => entry[1] === name) ?? [];
        if (!isLineEnd(lineEnd)) throw new RangeError(`"${name}" is not LF, CRLF or CR.`);
        return text.convert({ lineEnd });
      },
    }),
    'toggle-byte-order-mark': {
      label: 'Byte-Order Mark',
      help: 'Start the file with a mark that tells which Unicode encoding it is in',
      isEnabled(frame) {
        const text = textOf(frame);
        return text !== null && !text.isLocked && text.format.encoding.startsWith('utf-');
      },
      isChecked: (frame) => textOf(frame)?.format.hasBom ?? false,
      run(frame) {
        const text = textOf(frame);
        return text?.convert({ hasBom: !text.format.hasBom });
      },
    },
  };
}

interface Choice extends Omit<Required<Command<TextEditor>>, 'run' | 'isInherited'> {
  items(app: Application): readonly MenuEntry[];
  run(text: TextEditor, argument: string): unknown;
}

/** A command that needs an argument. Run without one, as by a key, it offers them in a menu. */
function choice(spec: Choice): Command<Frame> {
  const { label, help } = spec;
  const ask =
    (test: 'isEnabled' | 'isChecked') =>
    (frame: Frame, argument?: string): boolean => {
      const text = textOf(frame);
      return text !== null && spec[test](text, argument);
    };
  return {
    label,
    help,
    isEnabled: ask('isEnabled'),
    isChecked: ask('isChecked'),
    run(frame, argument) {
      const text = textOf(frame);
      if (text && argument !== undefined) return spec.run(text, argument);
      const { right: x, bottom: y } = frame.getBoundingClientRect();
      return popUpMenu(frame, { label, items: spec.items(frame.app), at: { x, y } });
    },
  };
}

function encodingItems(app: Application, command: string): readonly MenuEntry[] {
  return encodingMenu(app).items.flatMap((entry) =>
    entry !== 'separator' && 'items' in entry && entry.id === command ? entry.items : [],
  );
}

/** Tries at once, so that only an encoding that is still to be fetched makes a command wait. */
function loadingIfNeeded(encoding: string, run: () => unknown): unknown {
  const { name } = getEncoding(encoding);
  try {
    return run();
  } catch (error) {
    if (error instanceof UnencodableError) throw error;
    return loadEncodings({ encoding: name }).then(run);
  }
}

function convert(text: TextEditor, encoding: string): boolean {
  try {
    return text.convert({ encoding });
  } catch (error) {
    if (error instanceof UnencodableError) text.setSelection(error.position);
    throw error;
  }
}
