import { Refusal } from '../base/refusal.js';
import { encloses, focusedElement } from '../dom/tree.js';
import { writeClipboard } from '../input/clipboard.js';
import type { CompositionInput } from '../input/driver.js';
import { parseKeys, press, strokesFor, type Stroke } from '../input/keys.js';
import { describe } from '../targets/target.js';
import type { Performers, Stage } from './stage.js';

/** Presses keys, given in notation. */
export function pressKeys(stage: Stage, keys: string): Promise<void> {
  return pressEach(stage, parseKeys(keys));
}

/** Gives an element the focus, or refuses. */
export function giveFocus(element: Element): void {
  const before = focusedElement();
  if (element instanceof HTMLElement || element instanceof SVGElement) element.focus();
  // An element may pass the focus on, even to one outside itself.
  if (focusedElement() === before && !encloses(element, before)) {
    throw new Refusal(`The ${describe(element)} cannot take the focus.`);
  }
}

async function pressEach(stage: Stage, strokes: Stroke[]): Promise<void> {
  for (const [index, stroke] of strokes.entries()) {
    if (index > 0) await stage.settle();
    await stage.send(press(stroke));
  }
}

/** The actions of the keyboard. */
export const keyboardActions: Performers<
  'keystroke' | 'type' | 'compose' | 'cut' | 'copy' | 'paste' | 'focus'
> = {
  keystroke: pressKeys,
  type: (stage, text) => pressEach(stage, strokesFor(text)),
  cut: (stage) => pressKeys(stage, 'Mod-x'),
  copy: (stage) => pressKeys(stage, 'Mod-c'),
  focus: (stage, target) => giveFocus(stage.finder.usable(target)),

  async paste(stage, text) {
    if (text !== undefined) await writeClipboard({ 'text/plain': text });
    await pressKeys(stage, 'Mod-v');
  },

  async compose(stage, ...drafts) {
    if (drafts.length < 2 || drafts.slice(0, -1).includes('')) {
      throw new Refusal('Give one or more drafts that are not empty, then the result.');
    }
    // This is all that a page learns of the keys that an input method takes.
    const key = { key: 'Process', code: '', keyCode: 229, text: '', modifiers: [] };
    for (const [index, text] of drafts.entries()) {
      if (index > 0) await stage.settle();
      const type: CompositionInput['type'] = index < drafts.length - 1 ? 'compose' : 'commit';
      await stage.send([
        { type: 'keyDown', ...key },
        { type, text },
        { type: 'keyUp', ...key },
      ]);
    }
  },
};
