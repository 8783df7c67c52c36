import { Preferences } from 'mortise/prefs';
import { describe, expect, it } from 'vitest';
import { snapToGrid, snapToNeighbors, StandardPasteboard } from '../../../index.js';
import { boardWith, drag, orderOf } from '../../../testing/drawings.js';

const rectOf = (board, snip) => Object.values(board.getBounds(snip));

describe('the select tool', () => {
  it('selects by click, Shift-click and rubber band', () => {
    const [board, a, b, c] = boardWith('abc');
    const after = (...rest) => (drag(board, ...rest), board.selection);
    expect(after([[50, 25]])).toEqual([a]);
    expect(after([[450, 25]], { isShift: true })).toEqual([a, c]);
    expect(after([[50, 25]], { isShift: true })).toEqual([c]);
    expect(
      after(
        [
          [150, 100],
          [210, 40],
        ],
        { isShift: true },
      ),
    ).toEqual([c, b]);
    expect(after([[250, 25]])).toEqual([b]);
    expect(after([[150, 100]])).toEqual([]);
  });

  it('drags the whole selection as one step, along one axis with Shift', () => {
    const [board, a, b] = boardWith('ab');
    board.select([a, b]);
    drag(
      board,
      [
        [50, 25],
        [60, 300],
        [83, 125],
      ],
      { isShift: true },
    );
    expect([rectOf(board, a), rectOf(board, b)]).toEqual([
      [0, 100, 100, 50],
      [200, 100, 100, 50],
    ]);
    board.undo();
    expect([rectOf(board, b), board.isUndoable]).toEqual([[200, 0, 100, 50], false]);
  });

  it('copies by dragging', () => {
    const [board, a] = boardWith('a');
    drag(
      board,
      [
        [50, 25],
        [350, 325],
      ],
      { isCopy: true },
    );
    expect([orderOf(board), rectOf(board, a), rectOf(board, board.selection[0])]).toEqual([
      'aa',
      [0, 0, 100, 50],
      [300, 300, 100, 50],
    ]);
  });

  it('snaps to neighbours with a guide, and to the grid', () => {
    const [board, a] = boardWith('ab');
    const { guides } = drag(board, [
      [50, 25],
      [254, 138],
    ]);
    expect(rectOf(board, a)).toEqual([200, 113, 100, 50]);
    expect(guides).toContainEqual([
      { x: 200, y: 0 },
      { x: 200, y: 163 },
    ]);
    board.app.get(Preferences).set(snapToNeighbors, false);
    board.app.get(Preferences).set(snapToGrid, true);
    drag(board, [
      [250, 130],
      [263, 134],
    ]);
    expect(rectOf(board, a)).toEqual([220, 120, 100, 50]);
  });

  it('resizes from any handle, in proportion with Shift, and never inside out', () => {
    const [board, a] = boardWith(' ');
    a.update({ label: '' });
    board.select([a]);
    const after = (...rest) => {
      drag(board, ...rest);
      const rect = rectOf(board, a);
      board.undo();
      return rect;
    };
    expect(
      after([
        [104, 54],
        [154, 64],
      ]),
    ).toEqual([0, 0, 150, 60]);
    expect(
      after(
        [
          [-4, -4],
          [-104, -14],
        ],
        { isShift: true },
      ),
    ).toEqual([-100, -50, 200, 100]);
    expect(
      after([
        [50, -4],
        [90, 6],
      ]),
    ).toEqual([0, 10, 100, 40]);
    expect(
      after([
        [104, 25],
        [-300, 25],
      ]),
    ).toEqual([0, 0, 8, 50]);
  });

  it('scales a selection as a whole', () => {
    const [board, a, b] = boardWith('ab');
    board.select([a, b]);
    drag(board, [
      [304, 54],
      [604, 104],
    ]);
    expect([rectOf(board, a), rectOf(board, b)]).toEqual([
      [0, 0, 200, 100],
      [400, 0, 200, 100],
    ]);
  });

  it('shows and keeps what the adjusting hooks say', () => {
    class Railed extends StandardPasteboard {
      adjustMove = ({ bounds }) => ({ x: bounds.x, y: 0 });
      adjustResize = ({ bounds }) => ({ ...bounds, width: Math.min(120, bounds.width) });
    }
    const [board, a] = boardWith('a', Railed);
    expect(
      drag(board, [
        [50, 25],
        [80, 300],
      ]).shows[0].place,
    ).toMatchObject({ x: 30, y: 0 });
    drag(board, [
      [134, 54],
      [434, 64],
    ]);
    expect(rectOf(board, a)).toEqual([30, 0, 120, 60]);
  });
});

it('draws a shape in any direction, square with Shift, or of its own size at a click', () => {
  const [board] = boardWith();
  board.tools.current = 'ellipse';
  drag(
    board,
    [
      [100, 100],
      [40, 80],
    ],
    { isShift: true },
  );
  drag(board, [[1000, 1000]]);
  expect(board.snips.map((snip) => rectOf(board, snip))).toEqual([
    [40, 40, 60, 60],
    [930, 960, 140, 80],
  ]);
});
