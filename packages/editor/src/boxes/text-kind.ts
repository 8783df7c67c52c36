import { ExtensionPoints, type Application } from 'mortise/core';
import { plainSlice, readClippedSlice, type TextSlice } from '../snips/clipboard/slice.js';
import type { EditorKind, PastedSnip } from '../snips/editor-kind.js';
import { Kinds } from '../snips/kinds.js';
import { createId } from '../snips/ownership.js';
import { readSnip } from '../snips/snip-json.js';
import { StringSnip } from '../snips/string-snip.js';
import { TextEditor } from '../text/model/text-editor.js';
import { TextCanvas } from '../text/view/text-canvas.js';
import { plainTextOf, SNIP_ATTRIBUTE, SNIP_CHARACTER } from './model/snip-runs.js';
import { layOutText, paintText } from './model/text-layout.js';

/** A text box on a pasteboard grows with its text up to this height, and then scrolls. */
const TALLEST = 1200;
/** A longer text is pasted as a text box. */
const LONGEST_STRING = 1000;

/** A text inside another editor. */
export const textKind: EditorKind<TextEditor> = {
  label: 'Text box',
  usualSize: { width: 260, height: 0 },
  isFlowing: true,
  includes: (editor) => editor instanceof TextEditor,
  measure: (editor, width) => ({
    width: 0,
    height: layOutText(editor, { width, height: TALLEST }).height,
  }),
  paint: paintText,
  describe(editor) {
    const start = plainTextOf(editor, { from: 0, to: Math.min(editor.length, 120) });
    return start === '' ? editor.label : `${editor.label}: ${start}`;
  },
  toText: plainTextOf,
  createCanvas: (editor) => editor.app.get(ExtensionPoints).create(TextCanvas, { editor }),
  placeCaret(editor, point) {
    if (editor.view) editor.setSelection(editor.view.posAtCoords(point, false));
  },
  paste(app, clipping) {
    const slice = readClippedSlice(clipping);
    if (slice) return fromSlice(app, slice);
    const text = clipping.images?.length ? '' : clipping.text.trimEnd();
    return text === '' ? null : fromSlice(app, plainSlice(text));
  },
};

function fromSlice(app: Application, slice: TextSlice): PastedSnip | null {
  const only =
    slice.text === SNIP_CHARACTER &&
    slice.runs.find(({ attribute }) => attribute === SNIP_ATTRIBUTE);
  if (only) {
    const { snip, width, height } = (only.value ?? {}) as {
      snip?: object;
      width?: unknown;
      height?: unknown;
    };
    const size = typeof width === 'number' && typeof height === 'number' && { width, height };
    return { snip: readSnip(app, { ...snip, id: createId() }), ...size };
  }
  const kinds = app.get(Kinds);
  const isShort = slice.runs.length === 0 && slice.text.length <= LONGEST_STRING;
  const editor = isShort ? null : kinds.createEditor('text');
  if (!(editor instanceof TextEditor)) return { snip: new StringSnip({ text: slice.text }) };
  if (!editor.insertSlice(slice, { userEvent: 'input.paste' })) return null;
  editor.setSelection(0);
  const snip = kinds.createBox(editor);
  return { snip, ...snip.fit({ width: 420, height: 0 }) };
}
