import { describe, expect, it } from 'vitest';
import { StandardDrawing } from '../../drawing.js';
import { boardWith, contentOf, drag, orderOf } from '../../testing/drawings.js';

const labels = (snips) =>
  snips
    .map((snip) => snip.toText())
    .sort()
    .join('');
const click = (board, index, keys) => (
  drag(board, [[index * 200 + 50, 25]], keys),
  labels(board.selection)
);

/** ((a b) c) d */
function nested() {
  const [board, a, b, c, d] = boardWith('abcd', StandardDrawing);
  const inner = board.group([a, b]);
  const outer = board.group([a, c]);
  return { board, a, b, c, d, inner, outer };
}

describe('a group', () => {
  it('takes in the groups that its snips are in', () => {
    const { board, a, c, inner, outer } = nested();
    expect([board.getGroups(a), board.getGroups(c)]).toEqual([[outer, inner], [outer]]);
    expect(labels(board.getGroupMembers(outer))).toBe('abc');
  });

  it('is selected whole by a click, Shift-click, the band and Tab', () => {
    const { board } = nested();
    expect(click(board, 0)).toBe('abc');
    expect(click(board, 3, { isShift: true })).toBe('abcd');
    expect(click(board, 1, { isShift: true })).toBe('d');
    drag(board, [
      [150, 200],
      [210, 40],
    ]);
    expect(labels(board.selection)).toBe('abc');
    board.runCommand('select-next-snip');
    expect(labels(board.selection)).toBe('d');
  });

  it('is entered and left a level at a time', () => {
    const { board } = nested();
    const after = (command) => (board.runCommand(command), labels(board.selection));
    click(board, 0);
    expect(after('enter-group')).toBe('ab');
    expect([click(board, 2), click(board, 1)]).toEqual(['c', 'ab']);
    expect(after('enter-group')).toBe('b');
    expect(click(board, 0)).toBe('a');
    expect([after('leave-group'), after('leave-group')]).toEqual(['ab', 'abc']);
    expect(board.commands.describe('leave-group').isEnabled).toBe(false);
  });

  it('is made inside the group that the user is in, and ended one level at a time', () => {
    const [board, a, b, c] = boardWith('abc', StandardDrawing);
    const outer = board.group([a, b, c]);
    board.select([a, c]);
    board.runCommand('group-selection');
    expect([board.getGroups(a).length, board.getGroups(a)[0], orderOf(board)]).toEqual([
      2,
      outer,
      'bac',
    ]);
    board.select([a, b, c]);
    board.runCommand('ungroup-selection');
    expect([a, b, c].map((snip) => board.getGroups(snip).length)).toEqual([1, 0, 1]);
  });

  it('undoes in one step with its change of order', () => {
    const [board, a, , c] = boardWith('abc', StandardDrawing);
    const before = contentOf(board);
    board.group([a, c]);
    board.undo();
    expect([contentOf(board), board.isUndoable]).toEqual([before, false]);
  });

  it('is aligned and distributed as one', () => {
    const { board, a, b, c, d } = nested();
    board.select([a, b, c, d]);
    board.runCommand('align', 'right');
    expect([a, b, c, d].map((snip) => board.getBounds(snip).x)).toEqual([200, 400, 600, 600]);
    expect(board.commands.describe('distribute').isEnabled).toBe(false);
  });

  it.each([
    ['duplicate', (board) => board.runCommand('duplicate')],
    ['paste', (board) => board.insertClipping(board.getClipping())],
  ])('has a copy of its own after a %s, but a part of it has none', (_name, copy) => {
    const { board, a, b, c, outer } = nested();
    board.select([a, b, c]);
    copy(board);
    const [name] = board.getGroups(board.selection[0]);
    expect([name === outer, board.getGroupMembers(name)]).toEqual([false, board.selection]);
    expect(board.selection.map((snip) => board.getGroups(snip).length)).toEqual([2, 2, 1]);
    board.select([a, b]);
    copy(board);
    expect(board.selection.map((snip) => board.getGroups(snip).length)).toEqual([1, 1]);
  });

  it('refuses to be nested past the limit', () => {
    const [board, ...snips] = boardWith('x'.repeat(66), StandardDrawing);
    for (const snip of snips.slice(1, 65)) board.group([snips[0], snip]);
    expect(() => board.group([snips[0], snips[65]])).toThrow('more than 64 deep');
  });
});
