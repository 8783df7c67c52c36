import type { Modifier } from './driver.js';

/** Whether the page runs on an Apple system, where `Mod` is the Command key. */
export function isMac(): boolean {
  return typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);
}

type Bindings = Partial<Record<string, string>>;

const everywhere: Bindings = {
  ArrowLeft: 'moveLeft',
  ArrowRight: 'moveRight',
  ArrowUp: 'moveUp',
  ArrowDown: 'moveDown',
  Backspace: 'deleteBackward',
  'Shift-Backspace': 'deleteBackward',
  Delete: 'deleteForward',
};

const pc: Bindings = {
  Home: 'moveToBeginningOfLine',
  End: 'moveToEndOfLine',
  'Control-ArrowLeft': 'moveWordLeft',
  'Control-ArrowRight': 'moveWordRight',
  'Control-Home': 'moveToBeginningOfDocument',
  'Control-End': 'moveToEndOfDocument',
  'Control-Backspace': 'deleteWordBackward',
  'Control-Delete': 'deleteWordForward',
  'Control-a': 'selectAll',
  'Control-x': 'cut',
  'Control-c': 'copy',
  'Control-v': 'paste',
  'Shift-Delete': 'cut',
  'Control-Insert': 'copy',
  'Shift-Insert': 'paste',
  'Control-z': 'undo',
  'Control-y': 'redo',
  'Control-Shift-z': 'redo',
};

const mac: Bindings = {
  'Meta-ArrowLeft': 'moveToBeginningOfLine',
  'Meta-ArrowRight': 'moveToEndOfLine',
  'Alt-ArrowLeft': 'moveWordLeft',
  'Alt-ArrowRight': 'moveWordRight',
  'Meta-ArrowUp': 'moveToBeginningOfDocument',
  'Meta-ArrowDown': 'moveToEndOfDocument',
  'Alt-Backspace': 'deleteWordBackward',
  'Alt-Delete': 'deleteWordForward',
  'Meta-a': 'selectAll',
  'Meta-x': 'cut',
  'Meta-c': 'copy',
  'Meta-v': 'paste',
  'Meta-z': 'undo',
  'Meta-Shift-z': 'redo',
};

/** What a key does in text when no listener takes it, by the name of Chromium's command. */
export function editingCommand(key: string, modifiers: Modifier[]): string | undefined {
  const lookUp = (held: Modifier[]): string | undefined => {
    const name = [...held.toSorted(), key].join('-');
    return (isMac() ? mac : pc)[name] ?? everywhere[name];
  };
  const unshifted = lookUp(modifiers.filter((modifier) => modifier !== 'Shift'));
  const extension = unshifted?.startsWith('move') ? `${unshifted}AndModifySelection` : undefined;
  return lookUp(modifiers) ?? extension;
}
