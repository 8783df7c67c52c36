import type { Action } from '../actions/actions.js';
import { isValueControl } from './controls.js';
import { chooseMenuItem, isInMenus } from './menus.js';
import { closestRole, targetFor } from './naming.js';
import { characterOf, notationOf } from './notation.js';
import { actionOf, type Tape } from './tape.js';

const inputMethodKeyCode = 229;

/** Records keys, input methods and text that comes without keys. */
export function recordKeyboard(tape: Tape): void {
  let isKeyDown = false;
  let isComposing = false;
  let drafts: string[] = [];

  /** A script that begins with keys has to say where they go. */
  function add(line: Action, element: Element, isMenuWork = false): void {
    const target = tape.steps.length === 0 && !isMenuWork && targetFor(tape.finder, element);
    if (target) tape.add({ line: { name: 'focus', args: [target] }, isImplied: true });
    tape.add({ line, element, isMenuWork });
  }

  tape.on('keydown', (event, element) => {
    // Safari sends the key that ends a composition after it, and only this code tells.
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const isTaken = event.isComposing || event.keyCode === inputMethodKeyCode;
    const keys = event.isTrusted && !isTaken && notationOf(event);
    if (!keys) return;
    isKeyDown = true;
    const isShortcut = event.ctrlKey || event.metaKey || /^F\d+$/.test(event.key);
    if (isValueControl(element) && !isShortcut && !/^(Tab|Escape)$/.test(event.key)) return;
    if (/^(Enter|Space)$/.test(keys) && chooseMenuItem(tape, element)) return;

    const isText = element.matches(':read-write');
    const isLineBreak = keys === 'Enter' && isText && !element.matches('input');
    const text = isLineBreak ? '\n' : keys === 'Space' && !isText ? null : characterOf(event);
    const line: Action = text
      ? { name: 'type', args: [text] }
      : { name: 'keystroke', args: [keys] };
    // On a menu button, Escape and the like are meant for what is around it.
    const isMenuKey = closestRole(element, 'menu', 'menubar')
      ? !isShortcut && !event.altKey && event.key !== 'Tab'
      : /^(Enter|Space|ArrowDown|ArrowUp)$/.test(keys);
    add(line, element, isMenuKey && isInMenus(element));
  });
  // A focus move within a shadow tree is not heard outside it, but the key comes up at its end.
  tape.on('keyup', (_event, element) => {
    isKeyDown = false;
    const step = tape.steps.at(-1);
    const action = actionOf(step);
    const mayEnterMenus =
      action?.name === 'keystroke' && /^(F10|(Shift-)?Tab)$/.test(action.args[0]);
    if (step && mayEnterMenus && isInMenus(element)) step.isMenuWork = true;
  });

  // An emoji picker or dictation.
  tape.on('beforeinput', ({ isTrusted, inputType, data }, element) => {
    if (isTrusted && inputType === 'insertText' && data && !isKeyDown && !isComposing) {
      add({ name: 'type', args: [data] }, element);
    }
  });

  tape.on('compositionstart', () => {
    isComposing = true;
    drafts = [];
  });
  tape.on('compositionupdate', ({ data }) => {
    if (data && data !== drafts.at(-1)) drafts.push(data);
  });
  tape.on('compositionend', ({ data }, element) => {
    isComposing = false;
    // The result is announced as one more draft.
    const [first = data, ...rest] = drafts.at(-1) === data ? drafts.slice(0, -1) : drafts;
    const [second, ...others] = [...rest, data];
    if (first) add({ name: 'compose', args: [first, second, ...others] }, element);
  });
}
