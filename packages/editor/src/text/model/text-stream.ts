import type { TextRange } from '../../base/text-range.js';
import type { TextEditor } from './text-editor.js';

const CHUNK_LENGTH = 65_536;

/** Reads a text, or a range of it, in pieces. Later edits do not affect the stream. */
export function streamText(editor: TextEditor, range?: TextRange): ReadableStream<string> {
  const { doc } = editor.state;
  const { from, to } = range ?? { from: 0, to: doc.length };
  editor.checkRange({ from, to });
  let position = from;
  return new ReadableStream({
    pull(controller) {
      let chunk = doc.sliceString(position, Math.min(position + CHUNK_LENGTH, to));
      const splitsPair = position + chunk.length < to && /[\uD800-\uDBFF]/.test(chunk.slice(-1));
      if (splitsPair) chunk = chunk.slice(0, -1);
      position += chunk.length;
      if (chunk === '') controller.close();
      else controller.enqueue(chunk);
    },
  });
}
