import { describe, expect, it } from 'vitest';
import { StandardDrawing } from '../../drawing.js';
import { exportSvg, ShapeSnip, StandardPasteboard, StringSnip } from '../../index.js';
import { boardWith, contentOf, drag } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';

const rectOf = (board, snip) => Object.values(board.getBounds(snip));

describe('a rotated snip', () => {
  it('is hit, found and exported where it is shown, on any pasteboard', () => {
    const [drawing, a] = boardWith('a', StandardDrawing);
    drawing.rotate([a], 90);
    const board = new StandardPasteboard();
    board.loadBytes(drawing.toBytes());
    expect(board.bounds).toEqual({ x: 25, y: -25, width: 50, height: 100 });
    expect([board.findSnipAt({ x: 50, y: -20 })?.id, board.findSnipAt({ x: 5, y: 25 })]).toEqual([
      a.id,
      null,
    ]);
    expect(exportSvg(board)).toMatch(
      /viewBox="9 -41 82 132"[^]*<g transform="matrix\(0 1 -1 0 75 -25\)">/,
    );
  });

  it('has edges end at its outline', () => {
    const [board, a, b] = boardWith('ab', StandardDrawing);
    const edge = board.link(a, b);
    const before = board.getBounds(edge).x;
    board.rotate([a], 90);
    expect(board.getBounds(edge).x).toBeCloseTo(before - 25, 0);
  });

  it('is turned by its grip, in steps with Shift', () => {
    const [board, a] = boardWith('a', StandardDrawing);
    board.select([a]);
    drag(
      board,
      [
        [119, -19],
        [120, 60],
      ],
      { isShift: true },
    );
    expect([board.getPose(a).angle, rectOf(board, a)]).toEqual([60, [0, 0, 100, 50]]);
    board.undo();
    expect([board.getPose(a).angle, board.isUndoable]).toEqual([0, false]);
  });

  it('is resized along its own sides, and the far side stays', () => {
    const [board, a] = boardWith('a', StandardDrawing);
    board.rotate([a], 90);
    board.select([a]);
    drag(board, [
      [50, 79],
      [50, 119],
    ]);
    expect(board.bounds).toEqual({ x: 25, y: -25, width: 50, height: 140 });
    expect(board.getBounds(a)).toMatchObject({ width: 140, height: 50 });
  });

  it('is stretched with others along the page, if it lies at a right angle', () => {
    const [board, a, b] = boardWith('ab', StandardDrawing);
    board.rotate([a], 90);
    board.select([a, b]);
    drag(board, [
      [304, 25],
      [579, 25],
    ]);
    expect(board.bounds).toEqual({ x: 25, y: -25, width: 550, height: 100 });
    expect(board.getBounds(a)).toMatchObject({ width: 100, height: 100 });
  });
});

describe('posing', () => {
  it('turns several snips about their common middle, and four quarters are none', () => {
    const [board, a, b] = boardWith('ab', StandardDrawing);
    const before = contentOf(board);
    board.rotate([a, b], 90);
    expect([rectOf(board, a), rectOf(board, b)]).toEqual([
      [100, -100, 100, 50],
      [100, 100, 100, 50],
    ]);
    for (let count = 0; count < 3; count++) board.rotate([a, b], 90);
    expect(contentOf(board)).toEqual(before);
  });

  it('mirrors places and angles, and keeps labels readable', () => {
    const [board, a, b] = boardWith('ab', StandardDrawing);
    board.setPose([b], { angle: 180 });
    board.setPose([a], { opacity: 0.5 });
    board.flip([a, b], 'horizontally');
    expect([board.getBounds(a).x, board.getBounds(b).x]).toEqual([200, 0]);
    expect(board.getPose(a)).toEqual({ angle: 0, flipX: true, flipY: false, opacity: 0.5 });
    expect(exportSvg(board, { snips: [a] })).toMatch(
      /matrix\(-1 0 0 1 500 0\)" opacity="0.5">\n<rect.*\n<g transform="matrix\(-1 0 0 1 500 0\)">\n<text/,
    );
  });

  it.each([
    [{ opacity: 2 }, 'opacity must be from 0 to 1'],
    [{ angle: NaN }, 'number of degrees'],
    [{ flipX: 'yes' }, 'flipX must be true or false'],
  ])('refuses the pose %o', (pose, message) => {
    const [board, a] = boardWith('a', StandardDrawing);
    expect(() => board.setPose([a], pose)).toThrow(message);
    expect(board.isUndoable).toBe(false);
  });
});

describe('a locked snip', () => {
  it('lets presses and bands through, and refuses the user but not a program', () => {
    const { app, errors } = testApp();
    const [board, a, b] = boardWith('ab', StandardDrawing, app);
    board.setSnipsLocked([a], true);
    drag(board, [
      [50, 25],
      [250, 30],
    ]);
    expect([board.selection, board.getBounds(a).x]).toEqual([[b], 0]);
    board.select([a]);
    for (const [command, argument] of [
      ['nudge', 'left'],
      ['delete-selection'],
      ['set-fill', 'red'],
    ])
      board.runCommand(command, argument);
    expect([rectOf(board, a), a.data.fill]).toEqual([[0, 0, 100, 50], 'default']);
    expect(errors.splice(0).map(({ message }) => message)).toEqual(
      Array(3).fill('That item is locked. Unlock it first.'),
    );
    expect(board.moveTo(a, { x: 5, y: 5 })).toBe(true);
    board.runCommand('unlock-all-snips');
    expect([board.isSnipLocked(a), board.runCommand('delete-selection')]).toEqual([false, true]);
  });
});

describe('a copied style', () => {
  it('gives each kind what it has, in another drawing too, as one step', () => {
    const [source] = boardWith('', StandardDrawing);
    const model = new ShapeSnip({ label: 'model', fill: 'red', stroke: 'blue', fontSize: 20 });
    source.insert(model);
    source.setPose([model], { opacity: 0.4 });
    source.select([model]);
    source.runCommand('copy-style');
    const [board, a] = boardWith('a', StandardDrawing, source.app);
    const text = new StringSnip({ text: 'words' });
    board.insert(text);
    const before = contentOf(board);
    board.select([a, text]);
    board.runCommand('paste-style');
    expect(a.data).toEqual({ ...model.data, label: 'a' });
    expect([text.data, board.getPose(text).opacity]).toEqual([
      { text: 'words', color: 'blue', fontSize: 20 },
      0.4,
    ]);
    board.undo();
    expect(contentOf(board)).toEqual(before);
  });
});
