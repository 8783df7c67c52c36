import { compose } from 'mortise/core';
import { expect, it } from 'vitest';
import { Graph } from '../../graph.js';
import { BoxEditors, exportSvg, ShapeSnip, StandardPasteboard } from '../../index.js';
import { boardWith, contentOf, drag, RichText } from '../../testing/drawings.js';

class Chart extends compose(StandardPasteboard, Graph) {
  canLink({ to }) {
    return to.toText() !== 'x';
  }
}

const links = (board) => board.getEdges().map(({ from, to }) => from.toText() + to.toText());

it('runs an edge from outline to outline, and follows its nodes', () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edge = board.link(a, b, { label: 'to' });
  expect(exportSvg(board)).toMatch(
    /<polyline points="103[.\d]*,25 150,25 196[.\d]*,25"[^]*<polygon[^]*>to</,
  );
  expect(board.findSnipAt({ x: 120, y: 25 })).toBe(edge);
  board.moveTo(b, { x: 0, y: 300 });
  expect([board.findSnipAt({ x: 120, y: 25 }), board.findSnipAt({ x: 50, y: 100 })]).toEqual([
    null,
    edge,
  ]);
  expect(edge.describe()).toBe('Arrow from a to b: to');
});

it('deletes, undoes, copies and saves edges with their nodes', async () => {
  const [board, a, b, c] = boardWith('abc', Chart);
  for (const [from, to] of [
    [a, b],
    [b, c],
    [a, a],
  ])
    board.link(from, to);
  const before = contentOf(board);
  board.delete([a]);
  expect(links(board)).toEqual(['bc']);
  board.undo();
  expect(contentOf(board)).toEqual(before);

  board.select([a, b]);
  await board.runCommand('copy');
  const [other] = boardWith('', Chart, board.app);
  await other.runCommand('paste');
  other.runCommand('duplicate');
  other.loadBytes(other.toBytes());
  expect(links(other)).toEqual(['ab', 'aa', 'ab', 'aa']);
  expect(new Set(other.getEdges().map(({ from }) => from)).size).toBe(2);
});

it('pastes edges into the text of an application that has not yet made a graph', () => {
  const [board, a, b] = boardWith('ab', Chart);
  board.link(a, b);
  const text = new RichText();
  text.app.get(BoxEditors).add('pasteboard', Chart);
  text.insertClipping(board.getClipping([a, b]));
  expect(links(text.getSnips()[0].snip.editor)).toEqual(['ab']);
});

it('links by dragging, to itself only by way of the outside, and not where the hook vetoes', () => {
  const [board, a, , x] = boardWith('abx', Chart);
  board.tools.current = 'link';
  for (const end of [
    [250, 25],
    [450, 25],
    [150, 200],
    [60, 30],
  ])
    drag(board, [[50, 25], end]);
  drag(board, [
    [50, 25],
    [50, 200],
    [60, 30],
  ]);
  expect([links(board), board.link(a, x)]).toEqual([['ab', 'aa'], null]);
});

it('bends edges apart, and by dragging', () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edges = [board.link(a, b), board.link(b, a), board.link(a, b)];
  expect([25, 53, -3].map((y) => board.findSnipAt({ x: 150, y }))).toEqual(edges);
  drag(board, [
    [150, 25],
    [150, 225],
  ]);
  expect(board.findSnipAt({ x: 150, y: 225 })).toBe(edges[0]);
});

it('lays out in ranks as one step, whatever the ids', async () => {
  const [board, a, b, c] = boardWith('abc', Chart);
  const d = new ShapeSnip({ id: '__proto__' });
  board.insert(d);
  for (const [from, to] of [
    [c, a],
    [c, b],
    [a, d],
    [b, d],
    [d, d],
  ])
    board.link(from, to);
  const before = contentOf(board);
  await board.layOut();
  const [A, B, C, D] = [a, b, c, d].map((snip) => board.getBounds(snip));
  expect([C.y, A.y === B.y, Math.abs(A.x - B.x) > 100, A.y > 50, D.y > A.y + 50]).toEqual([
    0,
    true,
    true,
    true,
    true,
  ]);
  board.undo();
  expect(contentOf(board)).toEqual(before);
});

it('refuses to lay out more than it can do quickly', async () => {
  const [board] = boardWith('n'.repeat(1001), Chart);
  await expect(board.layOut({ snips: board.snips })).rejects.toThrow('at most 1,000');
});

it('puts the label of a short edge beside it, clear of the head', () => {
  const [board, a, b] = boardWith('ab', Chart);
  const edge = board.link(a, b, { label: 'a label that is long' });
  const heightOfText = () => edge.locateText(board.content.index.get(edge).place).y;
  expect(heightOfText()).toBeLessThan(10);
  board.moveTo(b, { x: 500, y: 0 });
  expect(heightOfText()).toBe(25);
});

it('does not pan when the Arrow tool starts on empty space', () => {
  const [board] = boardWith('a', Chart);
  expect(board.tools.all.get('link').begin(board, { x: 500, y: 500, slack: 5 })).not.toBeNull();
});
