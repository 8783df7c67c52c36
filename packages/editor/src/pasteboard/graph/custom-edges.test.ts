import { Autosaver, compose } from 'mortise/core';
import { expect, it } from 'vitest';
import { CaptionedEdgeSnip, CustomEdges, EdgeSnip, Graph } from '../../graph.js';
import { exportSvg, ShapeSnip, SnipKinds, StandardPasteboard } from '../../index.js';
import { recoverAfterCrash } from '../../testing/crash.js';
import { boardWith, contentOf, drag } from '../../testing/drawings.js';

class Flow extends CaptionedEdgeSnip {
  static kind = 'test:flow';
  static defaults = { ...EdgeSnip.defaults, litres: 1 };

  get caption() {
    return `${this.data.label} (${this.data.litres} l)`.trim();
  }
}

class Note extends EdgeSnip {
  static kind = 'test:note';
  static defaults = { ...EdgeSnip.defaults, isDashed: true, bend: 10 };
}

/** Nothing leads to `x`, notes lead to `n`, and the rest are flows. */
class Plant extends compose(StandardPasteboard, Graph, CustomEdges) {
  constructor(options) {
    super(options);
    for (const kind of [Flow, Note]) this.app.get(SnipKinds).add(kind);
  }

  chooseEdgeKind({ to }) {
    const name = to?.toText();
    return name === 'x' ? null : name === 'n' ? Note : Flow;
  }

  canLink({ from, to }) {
    return from !== to;
  }
}

const kinds = (board) => board.getEdges().map((edge) => edge.constructor);
const middleOf = (index) => [index * 200 + 50, 25];

it('makes the kind that the two ends call for, by program, command and tool', () => {
  const [board, a, b, n, x] = boardWith('abnx', Plant);
  expect([board.link(a, b), board.link(a, x)]).toEqual([expect.any(Flow), null]);
  board.select([b, n, x]);
  board.runCommand('link-selection');
  board.tools.current = 'link';
  const previews = [2, 3].map((index) => drag(board, [middleOf(0), middleOf(index)]));
  expect(kinds(board)).toEqual([Flow, Note, Note]);
  expect(board.getEdges()[2].data).toMatchObject({ isDashed: true, bend: 10 });
  expect(previews.map(({ shows, marks }) => [shows[0].snip.constructor, marks])).toEqual([
    [Note, [a, n]],
    [Flow, [a]],
  ]);
});

it('lets several tools each draw a kind between the same ends', () => {
  class TwoTools extends Plant {
    chooseEdgeKind() {
      return this.tools.current === 'note' ? Note : Flow;
    }
  }
  const [board] = boardWith('ab', TwoTools);
  board.tools.add('note', { ...board.tools.all.get('link'), label: 'Note', key: 'n' });
  for (const tool of ['note-tool', 'link-tool']) {
    board.runCommand(tool);
    drag(board, [middleOf(0), middleOf(1)]);
  }
  expect(kinds(board)).toEqual([Note, Flow]);
});

it('links as a given kind, clear of other edges and subject to canLink', () => {
  const [board, a, b] = boardWith('ab', Plant);
  const edges = [1, 2].map((litres) => board.linkAs(Flow, { from: a, to: b }, { litres }));
  expect(edges.map(({ data }) => [data.litres, data.bend])).toEqual([
    [1, 0],
    [2, 28],
  ]);
  expect(board.linkAs(Note, { from: a, to: a })).toBe(null);
  expect(() => board.linkAs(Flow, { from: a, to: b }, { litres: 'x' })).toThrow('of type number');
  expect(() => board.linkAs(ShapeSnip, { from: a, to: b })).toThrow('does not extend EdgeSnip');
});

it('paints, hits and speaks a caption, also without a label', () => {
  const [board, a, b] = boardWith('ab', Plant);
  const edge = board.linkAs(Flow, { from: a, to: b }, { litres: 7 });
  expect(exportSvg(board)).toContain('>(7 l)<');
  expect(board.findSnipAt({ x: 150, y: 32 })).toBe(edge);
  edge.update({ label: 'oil' });
  expect(edge.describe()).toBe('Arrow from a to b: oil (7 l)');
});

it('styles, lays out, undoes, copies, saves and recovers them with their data', async () => {
  const [board, a, b] = boardWith('ab', Plant);
  const edge = board.linkAs(Flow, { from: a, to: b }, { litres: 2 });
  edge.update({ litres: 3 });
  board.undo();
  expect(edge.data.litres).toBe(2);
  board.redo();
  board.select([edge]);
  board.runCommand('set-arrowheads', 'both');
  await board.layOut();
  board.select([a, b]);
  board.runCommand('duplicate');
  await board.runCommand('copy');
  await board.runCommand('paste');
  const reopened = new Plant();
  reopened.loadBytes(board.toBytes());
  await board.app.get(Autosaver).flush();
  const { editor: recovered } = await recoverAfterCrash(board.app, Plant);
  for (const each of [board, reopened, recovered]) {
    expect(kinds(each)).toEqual([Flow, Flow, Flow]);
    for (const { data } of each.getEdges())
      expect(data).toMatchObject({ litres: 3, arrowheads: 'both' });
  }
  const stranger = new StandardPasteboard();
  stranger.loadBytes(board.toBytes());
  expect(contentOf(stranger)).toEqual(contentOf(board));
});

it("leaves alone a plain graph's own method of the hook's name", () => {
  class Older extends compose(StandardPasteboard, Graph) {
    chooseEdgeKind() {
      return 'dotted';
    }
  }
  const [board, a, b] = boardWith('ab', Older);
  expect(board.link(a, b).constructor).toBe(EdgeSnip);
});
