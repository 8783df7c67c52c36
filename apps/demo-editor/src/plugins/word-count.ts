import type { Text } from '@codemirror/state';
import { defineMixin, type ExtendingHost, type InstanceOf, type Mixin } from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import { Frame, StatusLine, type StatusItem } from 'mortise/frame';

/** A longer text would be slower to open for it. */
const MOST_CHARACTERS = 2_000_000;
/** Chinese and Japanese have no spaces, and are counted by the character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’-](?=\p{L}))+/gu;

const counts = new WeakMap<Text, number>();

/** A document is a tree that shares all but the edited part with the last one, so a key costs little. */
function countWords(text: Text): number {
  const count =
    counts.get(text) ??
    text.children?.reduce((sum, child) => sum + countWords(child), 0) ??
    text.toString().match(WORD)?.length ??
    0;
  counts.set(text, count);
  return count;
}

const WordCount: Mixin<InstanceOf<typeof StatusLine>, object> = defineMixin(
  { id: 'demo:word-count', requires: [StatusLine] },
  (Base) =>
    class extends Base {
      override getStatusItems(): StatusItem[] {
        const editor = this.getActiveEditor();
        if (!(editor instanceof TextEditor) || editor.length > MOST_CHARACTERS)
          return super.getStatusItems();
        const { translate } = this.app;
        const { doc, selection } = editor.state;
        const { from, to } = selection.main;
        const all = countWords(doc);
        const whole = all === 1 ? translate`1 word` : translate`${all} words`;
        const text =
          from === to ? whole : translate`${countWords(doc.slice(from, to))} of ${whole}`;
        return [{ text }, ...super.getStatusItems()];
      }
    },
);

/** The plug-in's first phase. */
export function extend({ addMixin }: ExtendingHost): void {
  addMixin(Frame, WordCount);
}
