import { focusedElement } from '../dom/tree.js';
import type { CompositionInput } from '../input/driver.js';
import { edit, execute, isEditable, moveCaret } from './editing.js';
import { fire, travelling } from './events.js';

/** An input method: each draft replaces the one before, until a result is committed. */
export class InputMethod {
  #draft: string | null = null;

  /** Whether a draft is showing. */
  get composing(): boolean {
    return this.#draft !== null;
  }

  async send({ type, text }: CompositionInput): Promise<void> {
    const target = focusedElement();
    const tell = (name: string, data: string): Promise<boolean> =>
      fire(target, new CompositionEvent(name, { ...travelling, data }));
    const previous = this.#draft;
    this.#draft = null;
    if (!isEditable(target)) return;

    if (previous === null) await tell('compositionstart', '');
    await tell('compositionupdate', text);
    edit({ inputType: 'insertCompositionText', data: text, isComposing: true }, () => {
      const { length } = [...new Intl.Segmenter().segment(previous ?? '')];
      for (let count = 0; count < length; count++) {
        moveCaret(target, 'extend', ['backward', 'character']);
      }
      execute(text ? 'insertText' : 'delete', text);
    });
    if (type === 'commit') await tell('compositionend', text);
    else this.#draft = text;
  }
}
