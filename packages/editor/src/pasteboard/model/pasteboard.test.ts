import fc from 'fast-check';
import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import {
  Aligned,
  BoxEditors,
  EditorSnip,
  exportSvg,
  ImageSnip,
  Pasteboard,
  ShapeSnip,
  StandardPasteboard,
  StringSnip,
} from '../../index.js';
import { boardWith, box, contentOf, orderOf, PNG } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';

const corners = (board, ...snips) =>
  snips.map((snip) => board.getBounds(snip)).map(({ x, y }) => [x, y]);

describe('a pasteboard', () => {
  it('finds the frontmost snip by its own outline, and snips by rectangle', () => {
    const [board, a, b] = boardWith('ab');
    const ellipse = new ShapeSnip({ shape: 'ellipse' });
    board.insert(ellipse, board.getBounds(a));
    expect(board.findSnipAt({ x: 50, y: 25 })).toBe(ellipse);
    expect(board.findSnipAt({ x: 2, y: 2 })).toBe(a);
    expect(board.findSnipAt({ x: 104, y: 2 })).toBeNull();
    expect(board.findSnipAt({ x: 104, y: 2 }, { slack: 5 })).toBe(a);
    expect(board.findSnipsIn({ x: 101, y: 0, width: 100, height: 1 })).toEqual([b]);
  });

  it('keeps its index true through any moves, deletions and undos, few or many', () => {
    const number = fc.integer({ min: 0, max: 999 });
    const steps = fc.array(
      fc.tuple(
        fc.constantFrom('move', 'delete', 'back', 'undo'),
        fc.constantFrom(1, 2, 50, 200),
        number,
        number,
      ),
      { maxLength: 12 },
    );
    const property = fc.property(steps, (list) => {
      const [board] = boardWith();
      board.insertAll(
        Array.from({ length: 200 }, (_, at) => ({
          snip: new ShapeSnip(),
          x: (at * 137) % 1000,
          y: (at * 61) % 1000,
        })),
      );
      for (const [step, every, x, y] of list) {
        const some = board.snips.filter((_, at) => (at + x) % every === 0);
        if (step === 'move')
          board.setBounds(some.map((snip, at) => [snip, { x: (x + at * 7) % 1000, y }]));
        if (step === 'delete') board.delete(some);
        if (step === 'back') board.reorder(some, 'back');
        if (step === 'undo') board.undo();
        const expected = board.snips.filter((snip) => {
          const it = board.getBounds(snip);
          return it.x <= x + 60 && it.x + it.width >= x && it.y <= y + 60 && it.y + it.height >= y;
        });
        expect(board.findSnipsIn({ x, y, width: 60, height: 60 }).map(({ id }) => id)).toEqual(
          expected.map(({ id }) => id),
        );
      }
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it('reorders to the ends, past what is overlapped, and above a snip', () => {
    const [board, a, b, c, d] = boardWith('abcd');
    const after = (snips, depth) => (board.reorder(snips, depth), orderOf(board));
    expect(after([c, a], 'front')).toBe('bdac');
    expect(after([c], 'back')).toBe('cbda');
    expect(after([c], 'forward')).toBe('bcda');
    board.moveTo(a, board.getBounds(b));
    expect(after([b], 'forward')).toBe('cdab');
    expect(after([b], 'backward')).toBe('cdba');
    expect(after([a], { above: c })).toBe('cadb');
    const { revision } = board;
    expect([
      after([b], 'front'),
      after([b], 'forward'),
      after([d], { above: a }),
      board.revision,
    ]).toEqual(['cadb', 'cadb', 'cadb', revision]);
  });

  it('keeps the order however often one gap is split', () => {
    const [board, a, b, c] = boardWith('abc');
    for (let count = 0; count < 200; count++) {
      board.reorder([count % 2 ? b : c], { above: a });
      expect(orderOf(board)).toBe(count % 2 ? 'abc' : 'acb');
    }
  });

  it.each([
    [(board, a) => board.moveTo(a, { x: NaN, y: 0 }), 'x must be a number'],
    [(board, a) => board.moveTo(a, { x: 0, y: 1e8 }), 'y must be a number'],
    [(board) => board.insert(new ShapeSnip(), { width: -1, height: 1 }), 'width must be a number'],
    [(board) => board.insert('text'), 'Only a snip'],
    [(board, a) => board.insert(a), 'already has an owner'],
    [(board, a) => board.insert(new ShapeSnip({ id: a.id })), 'already a snip with the id'],
    [(board) => board.delete([new ShapeSnip()]), 'not on this pasteboard'],
    [(board) => board.insert(new ShapeSnip({ anchors: ['none'] })), 'not on the pasteboard'],
    [(_, a) => a.update({ fill: 'url(https://example.com)' }), 'not a colour'],
    [(_, a) => a.update({ label: 'x'.repeat(10_001) }), 'at most 10,000'],
    [(_, a) => a.update({ lable: '' }), 'has no "lable"'],
    [(board) => board.runCommand('set-font-size', 'big'), 'fontSize must be from'],
  ])('refuses bad input %# and changes nothing', (attempt, message) => {
    const [board, a] = boardWith('a');
    const before = contentOf(board);
    expect(() => attempt(board, a)).toThrow(message);
    expect([contentOf(board), board.isUndoable]).toEqual([before, false]);
  });

  it('grows a shape for its label, in the same undo step', () => {
    const [board, a] = boardWith('a');
    a.update({ label: 'many words '.repeat(10) });
    expect(board.getBounds(a).height).toBeGreaterThan(100);
    board.undo();
    expect([a.data.label, board.getBounds(a).height]).toEqual(['a', 50]);
  });
});

describe('the hooks', () => {
  const actions = {
    Insert: (board) => board.insert(new ShapeSnip({ label: 'a' })),
    Delete: (board, a) => board.delete([a]),
    Move: (board, a) => board.moveTo(a, { x: 5, y: 5 }),
    Resize: (board, a) => board.resize(a, { width: 300, height: 300 }),
    Reorder: (board, a) => board.reorder([a], 'front'),
    Select: (board, a) => board.select([a]),
  };

  it.each(Object.keys(actions))('of %s run in order, and the first can veto', (name) => {
    const calls = [];
    let answer = true;
    class Hooked extends StandardPasteboard {}
    for (const hook of Object.keys(actions).flatMap((it) => [
      `can${it}`,
      `on${it}`,
      `after${it}`,
    ])) {
      Hooked.prototype[hook] = ({ snip }) => (calls.push(`${hook} ${snip.toText()}`), answer);
    }
    const [board, a] = boardWith('ab', Hooked);
    const state = () => [contentOf(board), board.selection.length];
    const before = state();
    [answer, calls.length] = [false, 0];
    actions[name](board, a);
    expect([calls.splice(0), state()]).toEqual([[`can${name} a`], before]);
    answer = true;
    actions[name](board, a);
    expect(calls).toEqual([`can${name} a`, `on${name} a`, `after${name} a`]);
    expect(state()).not.toEqual(before);
  });

  it('tell where a snip was, where it is and who asked', () => {
    const moves = [];
    class Hooked extends StandardPasteboard {
      afterMove({ before, bounds, origin }) {
        moves.push([before.x, bounds.x, origin]);
      }
    }
    const [board, a] = boardWith('a', Hooked);
    board.select([a]);
    board.runCommand('nudge-far', 'right');
    board.undo();
    board.moveTo(a, { x: 3, y: 0 });
    expect(moves).toEqual([
      [0, 10, 'user'],
      [10, 0, 'undo'],
      [0, 3, 'program'],
    ]);
  });
});

describe('the commands', () => {
  it('align and distribute', () => {
    const [board, a, b, c] = boardWith('abc');
    board.setBounds([[b, { x: 120, y: 100, width: 60 }]]);
    board.runCommand('select-all');
    board.runCommand('distribute', 'horizontally');
    board.runCommand('align', 'bottom');
    expect(corners(board, a, b, c)).toEqual([
      [0, 100],
      [220, 100],
      [400, 100],
    ]);
    board.runCommand('align', 'center');
    expect(corners(board, a, b, c)).toEqual([
      [200, 100],
      [220, 100],
      [200, 100],
    ]);
  });

  it('undo a run of nudges together, and bring the selection back', () => {
    const [board, a, b] = boardWith('ab');
    board.select([a]);
    for (let count = 0; count < 3; count++) board.runCommand('nudge', 'down');
    board.select([b]);
    expect(corners(board, a)).toEqual([[0, 3]]);
    board.undo();
    expect([corners(board, a), board.selection, board.isUndoable]).toEqual([[[0, 0]], [a], false]);
  });

  it('select any set of snips without a pointer', () => {
    const [board] = boardWith('abcd');
    const after = (...commands) => {
      for (const command of commands) board.runCommand(...command.split(' '));
      return board.selection.map((snip) => snip.toText()).join('');
    };
    expect(after('select-next-snip', 'select-nearest-snip right')).toBe('b');
    expect(after('extend-to-nearest-snip left')).toBe('ba');
    expect(after('focus-previous-snip', 'toggle-snip-selection')).toBe('bad');
    expect(board.runCommand('select-next-snip')).toBe(false);
  });

  it('style the selection, and what is made next', () => {
    const [board, a] = boardWith('a');
    const string = new StringSnip({ text: 's' });
    board.insert(string);
    board.runCommand('select-all');
    board.runCommand('set-stroke', 'red');
    expect([
      a.data.stroke,
      string.data.color,
      board.commands.describe('set-stroke', 'red').isChecked,
    ]).toEqual(['red', 'red', true]);
    board.runCommand('diamond-tool');
    board.runCommand('apply-tool');
    expect([board.selection[0].data, board.tools.current]).toMatchObject([
      { shape: 'diamond', stroke: 'red' },
      'select',
    ]);
  });

  it('change nothing on a locked pasteboard', async () => {
    const [board] = boardWith('abc');
    board.runCommand('select-all');
    await board.runCommand('copy');
    board.lock();
    const before = contentOf(board);
    const needing = {
      nudge: 'up',
      'nudge-far': 'up',
      'select-nearest-snip': 'up',
      'extend-to-nearest-snip': 'up',
    };
    for (const name of board.commands.list()) {
      board.select(board.snips);
      await board.runCommand(name, needing[name]);
    }
    expect(contentOf(board)).toEqual(before);
  });
});

describe('an aligned pasteboard', () => {
  class Row extends compose(StandardPasteboard, Aligned) {
    getGap = () => 10;
    getStretch = (snip) => ({
      along: { b: 1, c: 3 }[snip.toText()] ?? 0,
      across: snip.toText() === 'b',
    });
  }
  const laid = (board, room) =>
    [...board.arrange(room).values()].map(({ x, y, width, height }) => [x, y, width, height]);

  it('shares spare room by stretch, and never goes below the minimums', () => {
    const [board] = boardWith('abc', Row);
    expect(board.getMinimumSize()).toEqual({ width: 340, height: 70 });
    expect(laid(board, { width: 420, height: 120 })).toEqual([
      [10, 35, 100, 50],
      [120, 10, 120, 100],
      [250, 35, 160, 50],
    ]);
    expect(laid(board, { width: 5, height: 5 })).toEqual([
      [10, 10, 100, 50],
      [120, 10, 100, 50],
      [230, 10, 100, 50],
    ]);
  });

  it('realigns after a deletion, and takes a move for a change of order', () => {
    const [board, a, b, c] = boardWith('abc', Row);
    board.moveTo(a, { x: 150, y: 0 });
    expect(orderOf(board)).toBe('bac');
    board.delete([b]);
    expect([corners(board, a, c), board.findSnipAt({ x: 130, y: 20 })]).toEqual([
      [
        [10, 10],
        [120, 10],
      ],
      c,
    ]);
    board.undo();
    board.undo();
    expect(orderOf(board)).toBe('abc');
  });

  it('nests, and passes its minimum outwards', () => {
    class Column extends compose(Pasteboard, Aligned) {
      documentKind = 'column';
      getDirection = () => 'column';
    }
    const [row] = boardWith('', Row);
    row.app.get(BoxEditors).add('column', Column);
    const column = new Column({ app: row.app });
    row.insert(new EditorSnip({ editor: column }), { width: 50, height: 50 });
    column.insertAll([1, 2].map(() => ({ snip: new ShapeSnip(), width: 80, height: 40 })));
    expect(row.getMinimumSize()).toEqual({ width: 118, height: 126 });
    row.loadBytes(row.toBytes());
    expect(row.snips[0].editor).toBeInstanceOf(Column);
  });
});

describe('SVG', () => {
  it('holds every snip at any depth, with text as text', async () => {
    const [board, a] = boardWith('a');
    a.update({ label: '<b>&\0', fill: 'blue' });
    const inner = box(board.app);
    inner.editor.insert(box(board.app, 'deep'));
    board.insertAll([{ snip: inner }, { snip: await ImageSnip.from(new Blob([PNG])) }]);
    const svg = exportSvg(board);
    expect(svg).toContain('>&#60;b&#62;&#38;\uFFFD</text>');
    expect(svg).toMatch(
      /fill="#dfe9fe"[^]*>deep<\/text>[^]*<image [^>]*href="data:image\/png;base64,/,
    );
    expect(exportSvg(board, { snips: [a] })).toContain('viewBox="-16 -16 132 82"');
  });

  it('keeps the proportions of an image in a text box, as the screen does', async () => {
    const [board] = boardWith();
    const inner = box(board.app, '');
    inner.editor.insertSnip(await ImageSnip.from(new Blob([PNG])), { width: 100, height: 90 });
    board.insert(inner);
    expect(exportSvg(board)).toMatch(/<image [^>]*width="100" height="50"/);
  });

  it('of nothing is refused', () => {
    expect(() => exportSvg(new Pasteboard({ app: testApp().app }))).toThrow('nothing to export');
  });
});
