import { Text } from '@codemirror/state';
import { Editor } from '../base/editor.js';
import type { Passage } from '../base/passage.js';
import type { TextRange } from '../base/text-range.js';
import { countBefore } from './find-hits.js';
import type { Hits } from './scan-text.js';

/** These set a snip's text on lines of its own, without ending the line that the snip is in. */
const [OPENING, CLOSING] = ['\uFFFC\n', '\n\uFFFC'];

/** A hit in the terms of its passage. */
export interface Located extends TextRange {
  readonly passage: Passage;
}

/** All that can be read in an editor and those nested in it, at one moment, as one text. */
export class Corpus {
  readonly version: number;
  readonly doc: Text;
  readonly #editor: Editor;
  readonly #passages: Passage[] = [];
  readonly #starts: number[] = [];
  /** Where each editor's part begins. */
  readonly #entrances = new Map<Editor, number>();

  constructor(editor: Editor) {
    this.#editor = editor;
    this.version = editor.contentVersion;
    const pieces: (string | Text)[] = [];
    let length = 0;
    const add = (piece: string | Text): void => {
      pieces.push(piece);
      length += piece.length;
    };
    const read = (source: Editor): void => {
      this.#entrances.set(source, length);
      let end = 0;
      for (const item of source.listPassages()) {
        const offset = item instanceof Editor ? null : item.offset;
        if (offset === null) add(OPENING);
        else if (offset > end) add('\uFFFC');
        if (item instanceof Editor) read(item);
        else {
          this.#passages.push(item);
          this.#starts.push(length);
          add(item.text);
          if (offset !== null) end = offset + item.text.length;
        }
        if (offset === null) add(CLOSING);
      }
    };
    read(editor);
    const [first] = pieces;
    this.doc =
      pieces.length === 1 && first instanceof Text ? first : Text.of(pieces.join('').split('\n'));
  }

  /** The selection of the editor that has the caret. */
  get selection(): TextRange {
    const { activeEditor } = this.#editor;
    const active = this.#entrances.has(activeEditor) ? activeEditor : this.#editor;
    for (const [index, passage] of this.#passages.entries()) {
      const range = passage.editor === active ? passage.getSelection() : null;
      const start = this.#starts[index] ?? 0;
      if (range) return { from: start + range.from, to: start + range.to };
    }
    const entrance = this.#entrances.get(active) ?? 0;
    return { from: entrance, to: entrance };
  }

  /** A hit in its passage, cut off at that one's end, or `null` if it starts between passages. */
  locate(hits: Hits, index: number): Located | null {
    const [from, to] = [hits.starts[index], hits.ends[index]];
    if (from === undefined || to === undefined) return null;
    const at = countBefore(this.#starts, from + 1) - 1;
    const [passage, start] = [this.#passages[at], this.#starts[at]];
    if (!passage || start === undefined) return null;
    const { length } = passage.text;
    const isInside = from - start < length || to - start === length;
    return isInside ? { passage, from: from - start, to: Math.min(to - start, length) } : null;
  }

  /** The hits that lie in passages. */
  confine(hits: Hits): Hits {
    if (this.doc === this.#passages[0]?.text) return hits;
    const kept: Hits = { starts: [], ends: [], replacements: [] };
    for (const [index, start] of hits.starts.entries()) {
      const found = this.locate(hits, index);
      if (!found) continue;
      kept.starts.push(start);
      kept.ends.push(start + found.to - found.from);
      kept.replacements.push(...hits.replacements.slice(index, index + 1));
    }
    return kept;
  }

  /** The hits in each text, and in each passage that is a snip's, by its own positions. */
  byText(hits: Hits): Map<Editor | Passage, Hits> {
    const [first] = this.#passages;
    if (this.doc === first?.text) return new Map([[first.editor, hits]]);
    const texts = new Map<Editor | Passage, Hits>();
    for (const index of hits.starts.keys()) {
      const found = this.locate(hits, index);
      if (!found) continue;
      const { passage } = found;
      const [text, offset] =
        passage.offset === null ? [passage, 0] : [passage.editor, passage.offset];
      const own = texts.get(text) ?? { starts: [], ends: [], replacements: [] };
      texts.set(text, own);
      own.starts.push(offset + found.from);
      own.ends.push(offset + found.to);
    }
    return texts;
  }
}
