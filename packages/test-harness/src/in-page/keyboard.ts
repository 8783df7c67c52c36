import { isWebKit } from '../dom/engine.js';
import { focusedElement } from '../dom/tree.js';
import type { KeyInput } from '../input/driver.js';
import { isClickedBySpace, pressEnter, stepControl } from './control-keys.js';
import { dismissTop } from './dismiss.js';
import { edit, execute, runEditingCommand } from './editing.js';
import { fire, fireInert, modifierFlags, travelling, withProperties } from './events.js';
import { tab } from './focus.js';

/** Sends key events, and does what the browser would do for those that nothing cancels. */
export class Keyboard {
  #spacePressedOn: Element | null = null;

  async send(input: KeyInput, isComposing: boolean): Promise<void> {
    const { key, code, keyCode, text, modifiers } = input;
    const tell = (type: string, legacy = { keyCode, charCode: 0 }): Promise<boolean> => {
      const location = /^(Alt|Control|Meta|Shift)Left$/.test(code) ? 1 : 0;
      const init = { ...travelling, ...modifierFlags(modifiers), key, code, location, isComposing };
      const event = new KeyboardEvent(type, { ...init, ...legacy });
      return fireInert(
        focusedElement(),
        withProperties(event, { ...legacy, which: legacy.keyCode }),
      );
    };

    if (input.type === 'keyUp') {
      const target = focusedElement();
      const clicks = key === ' ' && this.#spacePressedOn === target;
      this.#spacePressedOn = null;
      if ((await tell('keyup')) && clicks && isClickedBySpace(target)) target.click();
      return;
    }

    const target = focusedElement();
    if (!(await tell('keydown'))) return;
    if (key === ' ') this.#spacePressedOn = target;
    if (!text) return act(input);
    const charCode = text.codePointAt(0) ?? 0;
    if (await tell('keypress', { keyCode: charCode, charCode })) typeKey(input);
  }
}

function typeKey({ key, text, modifiers }: KeyInput): void {
  const target = focusedElement();
  if (key !== 'Enter') {
    edit({ inputType: 'insertText', data: text }, () => execute('insertText', text));
  } else if (!pressEnter(target)) {
    // CodeMirror asks for plain text editing through this property.
    const mode = getComputedStyle(target).getPropertyValue('-webkit-user-modify');
    const plain =
      mode.includes('plaintext') || target.matches('textarea, [contenteditable=plaintext-only]');
    const inputType = plain || modifiers.includes('Shift') ? 'insertLineBreak' : 'insertParagraph';
    // At the end of plain text, WebKit's command for a line break makes two.
    edit({ inputType }, () =>
      plain && isWebKit() ? execute('insertText', '\n') : execute(inputType),
    );
  }
}

async function act({ key, modifiers, command }: KeyInput): Promise<void> {
  const target = focusedElement();
  const name = [...modifiers, key].join('-');
  if (name === 'Tab' || name === 'Shift-Tab') {
    tab(name !== 'Tab');
  } else if (name === 'Escape') {
    dismissTop();
  } else if (name === 'ContextMenu' || name === 'Shift-F10') {
    const { x, y, width, height } = target.getBoundingClientRect();
    const place = { clientX: x + width / 2, clientY: y + height / 2 };
    await fire(target, new PointerEvent('contextmenu', { ...travelling, ...place, button: -1 }));
  } else if (!stepControl(target, name) && command) {
    await runEditingCommand(command);
  }
}
