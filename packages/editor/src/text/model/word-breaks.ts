import { Facet, type EditorState } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import type { TextEditor } from './text-editor.js';

/** Which characters make up a word: for the caret's motion, and for selecting by double click. */
export interface WordBreakMap {
  readonly caret: RegExp;
  readonly selection: RegExp;
}

/** Which word break is wanted. */
export interface WordBreakRequest {
  readonly direction: 'forward' | 'backward';
  /** For the `caret`, what is not a word is passed first. For a `selection` it is not. */
  readonly reason: keyof WordBreakMap;
}

const DEFAULT_MAP: WordBreakMap = { caret: /[\p{L}\p{M}\p{N}]/u, selection: /[\p{L}\p{M}\p{N}_]/u };

/** The extension that gives a text another word-break map: `wordBreakMap.of({ caret })`. */
export const wordBreakMap: Facet<
  Partial<WordBreakMap>,
  WordBreakMap
> = /* @__PURE__ */ Facet.define({
  combine: (maps) =>
    maps.reduceRight<WordBreakMap>((all, map) => ({ ...all, ...map }), DEFAULT_MAP),
});

/** The next word break by the text's map. */
export function scanWord(state: EditorState, position: number, request: WordBreakRequest): number {
  const { direction, reason } = request;
  const pattern = state.facet(wordBreakMap)[reason];
  const isWord = (character: string): boolean => character.search(pattern) >= 0;
  const start =
    reason === 'caret' ? skipWhile(state, position, direction, (each) => !isWord(each)) : position;
  return skipWhile(state, start, direction, isWord);
}

/** Passes characters for as long as they fit. */
export function skipWhile(
  { doc }: EditorState,
  position: number,
  direction: WordBreakRequest['direction'],
  fits: (character: string) => boolean,
): number {
  const isForward = direction === 'forward';
  let passed = 0;
  scan: for (const chunk of doc.iterRange(position, isForward ? doc.length : 0)) {
    for (let done = 0; done < chunk.length;) {
      const pairStart = isForward ? done : chunk.length - done - 2;
      const size = (chunk.codePointAt(pairStart) ?? 0) > 0xffff ? 2 : 1;
      const from = isForward ? done : chunk.length - done - size;
      if (!fits(chunk.slice(from, from + size))) break scan;
      done += size;
      passed += size;
    }
  }
  return isForward ? position + passed : position - passed;
}

/** What a double click selects: the word at a position, or else the blanks or the sign there. */
export function wordAround(editor: TextEditor, position: number): TextRange {
  const from = editor.findWordBreak(position, { direction: 'backward', reason: 'selection' });
  const to = editor.findWordBreak(position, { direction: 'forward', reason: 'selection' });
  if (from < to) return { from, to };
  const { state } = editor;
  const [next] = state.sliceDoc(position, position + 2);
  const isSame = (character: string): boolean => character === next && next !== '\n';
  return {
    from: skipWhile(state, position, 'backward', isSame),
    to: skipWhile(state, position, 'forward', isSame),
  };
}
