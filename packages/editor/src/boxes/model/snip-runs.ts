import type { EditorState } from '@codemirror/state';
import type { TextRange } from '../../base/text-range.js';
import type { Size } from '../../painting/geometry.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import {
  attributeField,
  runsIn,
  type AttributeRun,
  type TextAttribute,
} from '../../text/model/attributes.js';

/** The character that holds a snip's place in a text. */
export const SNIP_CHARACTER = '\uFFFC';
/** The attribute by which that character carries its snip. */
export const SNIP_ATTRIBUTE = 'mortise:snip';

/** The size of a snip in a text. `fill` follows the canvas, and what is left out is the snip's own. */
export interface EmbeddedSize {
  readonly width?: number | 'fill';
  readonly height?: number | 'fill';
}

/** A snip in a text, at one moment. */
export interface Embedded extends EmbeddedSize {
  readonly snip: Snip;
  readonly data: SnipData;
}

/** The attribute that carries a text's snips, if it can hold any. */
export function findSnipAttribute(state: EditorState): TextAttribute<Embedded> | undefined {
  const all = [...state.field(attributeField).keys()];
  return all.find(({ name }) => name === SNIP_ATTRIBUTE) as TextAttribute<Embedded> | undefined;
}

/** The snips in a text or a range of it, in order. */
export function snipRuns(
  state: EditorState,
  range: TextRange = { from: 0, to: state.doc.length },
): AttributeRun<Embedded>[] {
  const attribute = findSnipAttribute(state);
  return attribute ? runsIn(state, attribute, range) : [];
}

/** The size that a snip takes on a line of a width. A height of `fill` counts as none. */
export function sizeInText(
  { snip, width, height }: EmbeddedSize & { readonly snip: Snip },
  room: number,
): Size {
  const own = snip.measure();
  const wide = width === 'fill' ? room : Math.min(room, width ?? own.width);
  const tall = typeof height === 'number' ? height : own.height;
  return snip.fit({
    width: wide,
    height: snip.resizing === 'proportional' ? (own.height * wide) / own.width : tall,
  });
}

/** A text or a range of it, with each snip as plain text. */
export function plainTextOf(
  { state }: { state: EditorState },
  range?: TextRange,
  write = (snip: Snip): string => snip.toText(),
): string {
  let position = range?.from ?? 0;
  let text = '';
  for (const { from, to, value } of snipRuns(state, range)) {
    text += state.sliceDoc(position, from) + write(value.snip);
    position = to;
  }
  return text + state.sliceDoc(position, range?.to);
}
