import fc from 'fast-check';
import { Autosaver } from 'mortise/core';
import { exportSvg, ShapeSnip } from 'mortise/editor';
import { LineSnip, StandardDrawing } from 'mortise/editor/drawing';
import { describe, expect, test } from 'vitest';
import { recoverAfterCrash } from '../../testing/crash.js';
import { contentOf, drag, pairsIn, paintingOf } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';

const ZIGZAG = '0,0 100,100 200,0';

function drawing(points = '', data = {}) {
  const board = new StandardDrawing({ app: testApp().app });
  if (!points) return { board };
  const line = new LineSnip({ points: pairsIn(points), ...data });
  board.editSequence(() => board.insert(line), { isUndoable: false });
  board.select([line]);
  return { board, line };
}

const pointsOf = (board, line = board.snips.at(-1)) =>
  board
    .getLinePoints(line)
    .map(({ x, y }) => `${Math.round(x) + 0},${Math.round(y) + 0}`)
    .join(' ');
const pull = (board, points, keys = {}) => drag(board, pairsIn(points), keys);

function click(board, points) {
  for (const point of pairsIn(points)) drag(board, [point]);
}

describe('a line', () => {
  test('is stretched with its rectangle, and a level one stays level', () => {
    const { board, line } = drawing(ZIGZAG);
    board.resize(line, { width: 400, height: 50 });
    expect(pointsOf(board)).toBe('0,0 200,50 400,0');

    const level = drawing('0,0 50,0 100,0');
    pull(level.board, '104,4 204,60');
    expect(level.board.getBounds(level.line)).toEqual({ x: 0, y: 0, width: 200, height: 0 });
    expect(level.board.findSnipAt({ x: 150, y: 3 }, { slack: 5 })).toBe(level.line);
  });

  test('stays in sight however far out the zoom is', () => {
    for (const length of [100, 10_000]) {
      const [{ rect, ink }] = paintingOf(drawing(`0,0 ${length},0`).board, 0.01);
      expect((rect?.height ?? ink.strokeWidth) * 0.01).toBe(0.5);
    }
  });

  test('is hit within only if it is filled, but an edge stops at it either way', () => {
    const { board, line } = drawing('0,0 200,0 200,100 0,100', { isClosed: true });
    expect(board.findSnipAt({ x: 100, y: 50 })).toBe(line);
    line.update({ fill: 'none' });
    expect(board.findSnipAt({ x: 100, y: 50 })).toBe(null);
    expect(board.findSnipAt({ x: 0, y: 50 })).toBe(line);

    const shape = new ShapeSnip();
    board.insert(shape, { x: 400, y: 25, width: 100, height: 50 });
    expect(board.getBounds(board.link(line, shape)).x).toBeGreaterThan(190);
  });

  test.each([true, false])('catches a dragged arrow only if closed (%s)', (isClosed) => {
    const { board, line } = drawing(ZIGZAG, { isClosed });
    board.insert(new ShapeSnip(), { x: 400, y: 25, width: 100, height: 50 });
    board.tools.current = 'link';
    pull(board, '450,50 300,50 150,50');
    expect(board.getEdges(line).length).toBe(isClosed ? 1 : 0);
  });

  test('keeps its points in place when it is curved or closed, and its rectangle holds the curve', () => {
    const { board, line } = drawing(ZIGZAG);
    const before = contentOf(board);
    board.commands.run('toggle-line-curved');
    board.commands.run('toggle-line-closed');
    expect(line.describe()).toBe('Closed curve through 3 points');
    expect(pointsOf(board)).toBe(ZIGZAG);
    expect(board.getBounds(line).y).toBeCloseTo(-12.5, 1);
    board.undo();
    board.undo();
    expect(contentOf(board)).toEqual(before);
  });

  test('is exported with its hatching, and saved', () => {
    const { board } = drawing(ZIGZAG, { isClosed: true, fill: 'red', fillStyle: 'hatched' });
    expect(exportSvg(board)).toContain(`<polygon points="${ZIGZAG}"`);
    expect(exportSvg(board).match(/<polyline/g).length).toBeGreaterThan(10);
    const loaded = drawing().board;
    loaded.loadBytes(board.toBytes());
    expect(contentOf(loaded)).toEqual(contentOf(board));
  });

  test.each([
    [[[0, 0]], 'at least 2, not 1'],
    [[[0, 0], [1]], 'Point 2 must be [x, y]'],
    [[[0, 0], 'x'], 'Point 2 must be [x, y]'],
    [pairsIn('0,0 1e9,0'), 'within 10000000 of 0'],
    [Array(10_001).fill([0, 0]), 'at most 10,000 points'],
  ])('refuses unsound points (%#)', (points, message) => {
    expect(() => new LineSnip({ points })).toThrow(message);
  });

  test('goes just where it is told, in any pose', () => {
    const coordinate = fc.integer({ min: -500, max: 500 });
    const points = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2 });
    const pose = fc.record({ angle: fc.nat(359), flipX: fc.boolean(), flipY: fc.boolean() });
    const look = fc.record({ isClosed: fc.boolean(), isCurved: fc.boolean() });
    const { board, line } = drawing(ZIGZAG);
    fc.assert(
      fc.property(points, pose, look, (wanted, turn, data) => {
        board.setPose([line], turn);
        board.setLinePoints(line, wanted);
        line.update(data);
        expect(pointsOf(board)).toBe(wanted.map(({ x, y }) => `${x},${y}`).join(' '));
      }),
      { seed: 16, numRuns: 60 },
    );
  });
});

describe('the Line tool', () => {
  function withTool() {
    const { board } = drawing();
    board.tools.current = 'line';
    return board;
  }

  test('draws one segment by a drag, at a round angle with Shift', () => {
    const board = withTool();
    pull(board, '10,10 110,17', { isShift: true });
    expect([pointsOf(board), board.tools.current]).toEqual(['10,10 110,10', 'select']);
    expect(board.selection).toEqual(board.snips);
  });

  test('takes a slip of the hand for a click', () => {
    const board = withTool();
    pull(board, '10,10 14,10');
    expect(board.snipCount).toBe(0);
    click(board, '90,50');
    expect([pointsOf(board), board.tools.current]).toEqual(['10,10 90,50', 'line']);
  });

  test.each([
    ['a second click', (board) => click(board, '201,1'), false],
    ['the first point', (board) => click(board, '2,2'), true],
    ['Enter', (board) => board.commands.run('apply-tool'), false],
    ['Escape', (board) => board.commands.run('ring-bell'), false],
  ])('ends at %s, as one undo step', (_name, end, isClosed) => {
    const board = withTool();
    click(board, ZIGZAG);
    end(board);
    expect([pointsOf(board), board.tools.current]).toEqual([ZIGZAG, 'select']);
    expect(board.snips.map(({ data }) => data.isClosed)).toEqual([isClosed]);
    board.undo();
    expect(board.snipCount).toBe(0);
  });

  test('starts afresh once it has been put down, or its line undone', () => {
    const board = withTool();
    click(board, '0,0 100,100');
    board.undo();
    click(board, '300,0 400,100');
    board.tools.current = 'select';
    board.tools.current = 'line';
    click(board, '600,300 700,400');
    expect(board.snips.map((line) => pointsOf(board, line))).toEqual([
      '300,0 400,100',
      '600,300 700,400',
    ]);
  });

  test('loses no placed point in a crash', async () => {
    const board = withTool();
    click(board, ZIGZAG);
    await board.app.get(Autosaver).flush();
    const { editor } = await recoverAfterCrash(board.app, StandardDrawing);
    expect(pointsOf(editor)).toBe(ZIGZAG);
  });
});

describe('editing points', () => {
  test('a line of two points has its ends to drag at once', () => {
    const { board } = drawing('0,0 100,100');
    pull(board, '101,101 -49,41');
    expect(pointsOf(board)).toBe('0,0 -50,40');
  });

  test('a drag moves a point, or adds one in the middle of a segment', () => {
    const { board } = drawing(ZIGZAG);
    board.commands.run('edit-points');
    pull(board, '100,100 100,200');
    pull(board, '50,100 0,120');
    expect(pointsOf(board)).toBe('0,0 0,120 100,200 200,0');
    board.undo();
    expect(pointsOf(board)).toBe('0,0 100,200 200,0');
  });

  test('an end that is dropped on the other closes the line', () => {
    const { board, line } = drawing(`${ZIGZAG} 100,50`);
    board.commands.run('edit-points');
    pull(board, '100,50 2,1');
    expect([pointsOf(board), line.data.isClosed]).toEqual([ZIGZAG, true]);
  });

  test('commands choose, nudge, add and delete, along the page in a turned line', () => {
    const { board, line } = drawing(ZIGZAG, { isClosed: true });
    const { commands } = board;
    board.setPose([line], { angle: 180 });
    commands.run('edit-points');
    commands.run('choose-previous-point');
    commands.run('nudge-point-far', 'left');
    commands.run('nudge-point-far', 'left');
    commands.run('add-point');
    expect(pointsOf(board)).toBe('200,100 100,0 -20,100 90,100');
    commands.run('delete-point');
    commands.run('delete-point');
    expect([pointsOf(board), line.data.isClosed]).toEqual(['200,100 100,0', false]);
    for (let step = 0; step < 4; step++) board.undo();
    expect(pointsOf(board)).toBe('200,100 100,0 0,100');
  });

  test('ends with the selection, and never starts on a locked line', () => {
    const { board, line } = drawing(ZIGZAG);
    board.commands.run('edit-points');
    board.select([]);
    board.select([line]);
    expect(board.commands.describe('add-point').isEnabled).toBe(false);
    board.commands.run('toggle-snip-lock');
    board.select([line]);
    expect(board.commands.describe('edit-points').isEnabled).toBe(false);
  });
});
