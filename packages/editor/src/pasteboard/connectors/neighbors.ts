import { defineMixin, type CommandTable, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { centerOf, inflate, type Point } from '../../painting/geometry.js';
import { accepts } from '../../snips/acceptance.js';
import { isBareText } from '../../snips/labelled.js';
import { isLocated } from '../../snips/placing.js';
import { kindOf, type Snip, type SnipData } from '../../snips/snip.js';
import type { Containers } from '../arranging/containers.js';
import { Graph } from '../graph/graph.js';
import { isLinkable } from '../graph/link-tool.js';
import { findEdgeKind } from '../graph/new-edges.js';
import { chosen } from '../model/commands/command-parts.js';
import { addFeature, type Grip } from '../model/features.js';
import { LABELLING } from '../model/pasteboard-view.js';
import { isLevel } from '../model/levels.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { isTaken, placeBeside, sideOf } from './neighbor-places.js';
import { isConnectorKind } from './plans.js';
import { beyond, portsAlong, SIDES } from './terminals.js';

/** A graph that grows from the selected snip, by one key or one click. */
export interface Neighbors {
  /** Adds a linked snip in a free place beside one, and lets the user label it. Returns `null` if refused. */
  addNeighbor(source: Snip, side?: 'up' | 'right' | 'down' | 'left'): Snip | null;
  /**
   * Hook: a new snip to go beside one, or `null` for none. By default it is a copy without the text.
   * It will be linked `from` that snip or, if it is a sibling, from that one's parent.
   */
  createNeighbor(source: Snip, from: Snip): Snip | null;
}

type Board = Pasteboard & Graph & Neighbors & Partial<Containers>;

/** How far the grips lie from their snip, in CSS pixels. */
const GRIP_GAP = 24;

/** The snip that is selected alone, if it is of a kind to have neighbours. */
function findSource(board: Board): Snip | null {
  const { selection, lastSelected: snip } = board.content;
  if (!snip || selection.size > 1 || board.isLocked) return null;
  const isBox = snip.editor !== null && !isLevel(snip.editor);
  const isPlain = !isLocated(snip) && !isBox && !board.isContainer?.(snip);
  return isPlain && snip.textKey !== null && accepts(board, kindOf(snip)) ? snip : null;
}

function findParent(board: Board, snip: Snip | null): Snip | null {
  const edges = snip ? board.getEdges(snip) : [];
  return edges.find(({ from, to }) => to === snip && from && from !== snip)?.from ?? null;
}

function add(board: Board, source: Snip, side: Point, after?: Snip): Snip | null {
  const model = after ?? source;
  const snip = board.createNeighbor(model, source);
  const link = snip && { from: source, to: snip };
  const kind = link && isLinkable(board, link) && findEdgeKind(board, link);
  if (!snip || !kind) return null;
  const { grown, opacity } = board.content.traitsOf(model);
  // A shape that has grown for its label hands on the size that it was given.
  const given = grown ? { width: grown.from[0], height: grown.from[1] } : board.getBounds(model);
  const isAlike = kindOf(snip) === kindOf(model) && !isBareText(snip);
  const rect = placeBeside(board, source, { side, after, size: isAlike ? given : snip.measure() });
  const style = board.tools.styleFor(kind);
  const hasSides = isConnectorKind(kind) && (style.route ?? kind.defaults.route) !== 'straight';
  const isUpright = !board.content.traitsOf(source).angle;
  const data: SnipData = { ...style, ...(hasSides && isUpright && portsAlong(side)) };
  board.breakUndoRun();
  // The field opens while the step is open, so that what is typed joins it.
  return board.editSequence(() => {
    if (!board.insertAll([{ snip, ...rect, traits: { opacity } }], LABELLING)) return null;
    if (!board.link(source, snip, data)) {
      board.delete([snip]);
      return null;
    }
    board.select([snip]);
    board.view?.editText(snip);
    return snip;
  });
}

function gripsOf(board: Board, zoom: number): Grip[] {
  const source = findSource(board);
  if (!source) return [];
  const box = board.content.extentOf(source);
  const help = board.app.translate`Click to add a linked item, or drag to draw an arrow`;
  const pointOn = (side: Point): Point => beyond(box, centerOf(box), side, GRIP_GAP / zoom);
  // A grip over another snip would take the clicks that are meant for that.
  const sides = Object.values(SIDES).filter(
    (side) => !isTaken(board, inflate(pointOn(side), 0), box),
  );
  return sides.map((side) => ({
    ...pointOn(side),
    look: 'plus',
    cursor: 'pointer',
    help,
    begin(pointer) {
      const isUpright = !board.content.traitsOf(source).angle;
      const start = isUpright ? beyond(box, centerOf(box), side, -0.5) : centerOf(box);
      const drawing = board.tools.all.get('link')?.begin(board, { ...pointer, ...start });
      return {
        preview: () => ({}),
        finish() {},
        ...drawing,
        click: () => add(board, source, side),
      };
    },
  }));
}

const commands: CommandTable<Board> = {
  'add-neighbor': {
    label: 'Add Linked Item',
    help: 'Add an item like the selected one beside it, with an arrow between them',
    isEnabled: (board) => findSource(board) !== null,
    run(board, side) {
      const source = findSource(board);
      return (
        source !== null &&
        board.addNeighbor(source, side as keyof typeof SIDES | undefined) !== null
      );
    },
  },
  'add-sibling': {
    label: 'Add Sibling',
    help: 'Add another item to the one that points at the selected item',
    isEnabled: (board) => findParent(board, findSource(board)) !== null,
    run(board) {
      const after = findSource(board);
      const parent = findParent(board, after);
      return Boolean(after && parent && add(board, parent, sideOf(board, parent, after), after));
    },
  },
};

/** `pasteboard:neighbors`: one key or click adds a linked snip beside the selected one. */
export const Neighbors: Mixin<Pasteboard & Graph, Neighbors> = defineMixin(
  { id: 'pasteboard:neighbors', requires: [Graph] },
  (Base) =>
    class extends Base implements Neighbors {
      constructor(options?: EditorOptions) {
        super(options);
        addFeature<Board>(this, {
          commands,
          keys: {
            n: 'add-neighbor',
            'Shift-n': 'add-sibling',
            'Mod-Shift-ArrowUp': ['add-neighbor', 'up'],
            'Mod-Shift-ArrowRight': ['add-neighbor', 'right'],
            'Mod-Shift-ArrowDown': ['add-neighbor', 'down'],
            'Mod-Shift-ArrowLeft': ['add-neighbor', 'left'],
          },
          rules: { listGrips: (zoom) => gripsOf(this, zoom) },
        });
      }

      addNeighbor(source: Snip, side?: keyof typeof SIDES): Snip | null {
        if (side !== undefined) return add(this, source, chosen(SIDES, side));
        // A branch goes on the way that it has come.
        const parent = findParent(this, source);
        return add(this, source, parent ? sideOf(this, parent, source) : SIDES.right);
      }

      createNeighbor(source: Snip): Snip | null {
        const Kind = kindOf(source);
        const snip = isLevel(source.editor) ? new Kind(source.data as never) : source.copy();
        if (snip.textKey !== null) snip.update({ [snip.textKey]: '' });
        return snip;
      }
    },
);
