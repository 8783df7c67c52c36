import { announceChange } from '../dom/controls.js';
import { focusedElement } from '../dom/tree.js';
import { readClipboard, writeClipboard } from '../input/clipboard.js';
import { fire, travelling, withProperties } from './events.js';
import { moveFieldCaret, type Motion } from './field-caret.js';

/** An `<input>` or `<textarea>`. */
export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** Whether an element is a form control that holds typed text. */
export function isTextField(element: Node): element is TextField {
  return element instanceof HTMLInputElement
    ? /^(text|search|url|tel|email|password|number)$/.test(element.type)
    : element instanceof HTMLTextAreaElement;
}

/** Whether typing changes an element. */
export function isEditable(element: Element): boolean {
  if (isTextField(element)) return !element.readOnly;
  return element instanceof HTMLElement && element.isContentEditable;
}

/** The page's selection. Chromium shows the part inside a shadow root only to that root. */
export function selectionAround(node: Node): Selection | null {
  const root = node.getRootNode() as Partial<Pick<Document, 'getSelection'>>;
  return root.getSelection?.() ?? document.getSelection();
}

/** Moves the caret of the focused text, or extends its selection. */
export function moveCaret(target: Element, alter: 'move' | 'extend', motion: Motion): void {
  if (isTextField(target) && navigator.userAgent.includes('Firefox')) {
    moveFieldCaret(target, alter, motion);
  } else selectionAround(target)?.modify(alter, ...motion);
}

/** Runs one of the browser's own editing commands. */
export function execute(command: string, text?: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else edits as a key does
  document.execCommand(command, false, text);
}

/** The fields edited since they last fired `change`. */
const edited = new WeakSet<Element>();

/** Makes a change to the focused text, between the `beforeinput` and `input` that describe it. */
export function edit(init: InputEventInit, change: () => void): void {
  const target = focusedElement();
  if (!isEditable(target)) return;
  const cancelable = !init.isComposing;
  const before = new InputEvent('beforeinput', { ...travelling, ...init, cancelable });
  if (!target.dispatchEvent(before)) return;

  // execCommand fires an input event of its own, but calls a paste typing, for example.
  // In WebKit it fires a beforeinput too.
  const muted: Event[] = [];
  const mute = (event: Event): void => {
    event.stopImmediatePropagation();
    muted.push(event);
  };
  for (const type of ['beforeinput', 'input']) addEventListener(type, mute, true);
  try {
    change();
  } finally {
    for (const type of ['beforeinput', 'input']) removeEventListener(type, mute, true);
  }
  if (!muted.some(({ type }) => type === 'input')) return;
  if (!edited.has(target)) {
    edited.add(target);
    target.addEventListener('blur', () => edited.delete(target), { once: true });
  }
  target.dispatchEvent(new InputEvent('input', { ...travelling, ...init, cancelable: false }));
}

/** Fires the `change` that Enter causes in an edited field, in place of the one at blur. */
export function commitField(field: HTMLInputElement): void {
  if (!edited.delete(field)) return;
  const { value } = field;
  const root = field.getRootNode();
  const muteRepeat = (event: Event): void => {
    if (event.target === field && event.isTrusted && field.value === value) {
      event.stopImmediatePropagation();
    }
  };
  root.addEventListener('change', muteRepeat, true);
  field.addEventListener('blur', () => root.removeEventListener('change', muteRepeat, true), {
    once: true,
  });
  announceChange(field, ['change']);
}

const motions: Partial<Record<string, Motion>> = {
  moveLeft: ['left', 'character'],
  moveRight: ['right', 'character'],
  moveUp: ['backward', 'line'],
  moveDown: ['forward', 'line'],
  moveWordLeft: ['left', 'word'],
  moveWordRight: ['right', 'word'],
  moveToBeginningOfLine: ['backward', 'lineboundary'],
  moveToEndOfLine: ['forward', 'lineboundary'],
  moveToBeginningOfDocument: ['backward', 'documentboundary'],
  moveToEndOfDocument: ['forward', 'documentboundary'],
};

const edits: Partial<Record<string, [inputType: string, change: () => void]>> = {
  undo: ['historyUndo', () => execute('undo')],
  redo: ['historyRedo', () => execute('redo')],
  deleteBackward: ['deleteContentBackward', () => execute('delete')],
  deleteForward: ['deleteContentForward', () => execute('forwardDelete')],
  deleteWordBackward: ['deleteWordBackward', () => deleteWord('backward')],
  deleteWordForward: ['deleteWordForward', () => deleteWord('forward')],
};

/** Does what the browser does for an editing key. */
export async function runEditingCommand(command: string): Promise<void> {
  const target = focusedElement();
  const motion = motions[command.replace('AndModifySelection', '')];
  const [inputType, change] = edits[command] ?? [];
  if (command === 'cut' || command === 'copy') await copy(target, command);
  else if (command === 'paste') await paste(target);
  else if (command === 'selectAll') execute(command);
  else if (change) edit({ inputType }, change);
  else if (motion && (isTextField(target) || isEditable(target))) {
    moveCaret(target, command in motions ? 'move' : 'extend', motion);
  }
}

function deleteWord(direction: 'backward' | 'forward'): void {
  const target = focusedElement();
  if (!selectedText(target)) moveCaret(target, 'extend', [direction, 'word']);
  execute(direction === 'backward' ? 'delete' : 'forwardDelete');
}

function selectedText(target: Element): string {
  if (isTextField(target) && target.selectionStart !== null) {
    return target.value.slice(target.selectionStart, target.selectionEnd ?? undefined);
  }
  return selectionAround(target)?.toString() ?? '';
}

function clipboardEvent(type: string, clipboardData: DataTransfer): ClipboardEvent {
  return withProperties(new ClipboardEvent(type, travelling), { clipboardData });
}

async function copy(target: Element, type: 'cut' | 'copy'): Promise<void> {
  if (target.matches('input[type=password]')) return;
  const clipboardData = new DataTransfer();
  if (!(await fire(target, clipboardEvent(type, clipboardData)))) {
    const entries = clipboardData.types.map((each) => [each, clipboardData.getData(each)] as const);
    if (entries.length > 0) await writeClipboard(Object.fromEntries(entries));
    return;
  }
  const text = selectedText(target);
  if (!text || (type === 'cut' && !isEditable(target))) return;
  if (type === 'cut') edit({ inputType: 'deleteByCut' }, () => execute('delete'));
  await writeClipboard({ 'text/plain': text });
}

async function paste(target: Element): Promise<void> {
  const clipboardData = new DataTransfer();
  for (const [type, data] of Object.entries(await readClipboard())) {
    clipboardData.setData(type, data);
  }
  if (!(await fire(target, clipboardEvent('paste', clipboardData)))) return;
  const text = clipboardData.getData('text/plain');
  const data =
    target instanceof HTMLInputElement ? text.replace(/[\r\n]+$/, '').replace(/\r?\n/g, ' ') : text;
  if (data) edit({ inputType: 'insertFromPaste', data }, () => execute('insertText', data));
}
