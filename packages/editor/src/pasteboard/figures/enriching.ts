import { accepts } from '../../snips/acceptance.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import { ShapeSnip } from '../../snips/shape-snip.js';
import { copyEditor, kindOf, type Snip, type SnipData, type SnipKind } from '../../snips/snip.js';
import { StringSnip } from '../../snips/string-snip.js';
import { swapping, updatingAll } from '../model/board-edits.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { FigureSnip } from './figure-snip.js';
import { FreeTextSnip } from './free-text-snip.js';

/** The kind that a snip would have once restyled. An author's subclass stays what it is. */
function richKindOf(board: Pasteboard, snip: Snip): SnipKind {
  const own = kindOf(snip);
  const rich = own === ShapeSnip ? FigureSnip : own === StringSnip ? FreeTextSnip : own;
  return rich === own || accepts(board, rich) ? rich : own;
}

/** A property of a snip, or what it would be in the rich kind. It is `undefined` if neither has it. */
export function richValueOf(
  board: Pasteboard,
  snip: Snip,
  name: string,
): SnipData[string] | undefined {
  const kind = richKindOf(board, snip);
  // A subclass of `ShapeSnip` has a `shape` too, but one that takes only three names.
  if (name === 'shape' && kind === kindOf(snip) && !(snip instanceof FigureSnip)) return undefined;
  return name in kind.defaults ? (snip.data[name] ?? kind.defaults[name]) : undefined;
}

/** Changes the data of snips as one edit. A plain shape or string makes way for its rich kind. */
export function restyle(
  board: Pasteboard,
  changes: readonly (readonly [Snip, SnipData])[],
  options?: { readonly run: string },
): boolean {
  const index = board.content.rawIndex;
  const replacements = changes.flatMap(([snip, some]) => {
    if (Object.keys(some).every((name) => richValueOf(board, snip, name) === some[name])) return [];
    const Kind = richKindOf(board, snip);
    if (Kind === kindOf(snip)) return updatingAll(index, [[snip, some]]);
    // The plain snip keeps its own sub-diagram, for undo.
    const editor = snip.editor ? copyEditor(snip.editor) : undefined;
    const rich = new Kind({ ...snip.data, id: snip.id, editor } as never);
    rich[OWNERSHIP].app = board.app;
    return swapping(index, rich, { data: some });
  });
  return board.make(replacements, options);
}
