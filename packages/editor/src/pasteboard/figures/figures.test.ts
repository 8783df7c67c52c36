import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { FigureShapes, FigureSnip, Figures, FreeTextSnip } from '../../drawing.js';
import { Graph } from '../../graph.js';
import { exportSvg, ShapeSnip, StandardPasteboard, StringSnip } from '../../index.js';
import { layOutLabel } from '../../painting/labels.js';
import { boardWith, contentOf, drag } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';
import { builtInShapes } from './figure-shapes.js';

class Board extends compose(StandardPasteboard, Graph, Figures) {}

const SHAPES = [...builtInShapes().keys()];
const WEDGE = {
  label: 'Wedge',
  size: { width: 200, height: 100 },
  outline: ({ width, height }) => [
    { x: 0, y: 0 },
    { x: width, y: height / 2 },
    { x: 0, y: height },
  ],
};

describe.each(SHAPES)('the shape %s', (shape) => {
  it('is made by its tool, and fills its bounds', () => {
    const [board] = boardWith('', Board);
    board.tools.current = board.tools.all.has(shape) ? shape : `figure-${shape}`;
    drag(board, [
      [0, 0],
      [160, 90],
    ]);
    const [snip] = board.snips;
    expect(snip).toBeInstanceOf(FigureSnip);
    expect(snip.data.shape).toBe(shape);
    expect(board.findSnipAt({ x: 80, y: 45 })).toBe(snip);
    const { hull, outline } = builtInShapes().get(shape);
    const points = (hull ?? outline)({ width: 160, height: 90 });
    const reach = (axis) =>
      [Math.min, Math.max].map((end) => Math.round(end(...points.map((at) => at[axis]))) + 0);
    expect([reach('x'), reach('y')]).toEqual([
      [0, 160],
      [0, 90],
    ]);
    expect(board.tools.all.get(board.tools.current).icon).not.toMatch(/NaN/);
  });

  it.each(['Ok', 'Internationalisation of all that we ship, and some more words besides'])(
    'grows to hold "%s" without cutting a word',
    (label) => {
      const snip = new FigureSnip({ shape, label });
      const size = snip.measure();
      const room = snip.locateText({ x: 0, y: 0, ...size });
      const lines = layOutLabel(label, room);
      expect(lines.map(({ text }) => text).join(' ')).toBe(label);
      expect(snip.fit(size)).toEqual(size);
      for (const { x, y, width, height } of lines) {
        for (const end of [x, x + width])
          expect(snip.contains({ x: end, y: y + height / 2 }, { x: 0, y: 0, ...size }, 3)).toBe(
            true,
          );
      }
    },
  );
});

describe('the table of shapes', () => {
  it("takes an author's shape, with a tool, an outline for edges and a name to speak", () => {
    const { app } = testApp();
    app.get(FigureShapes).add('acme:wedge', WEDGE);
    const [board, other] = boardWith('a', Board, app);
    const wedge = new FigureSnip({ shape: 'acme:wedge', label: 'Go' });
    board.insert(wedge, { x: -50, y: 200 });
    const edge = board.link(other, wedge);
    expect(board.getBounds(wedge)).toMatchObject(WEDGE.size);
    expect(board.findSnipAt({ x: 140, y: 205 })).toBeNull();
    expect(wedge.describe()).toBe('Wedge: Go');
    expect(board.tools.all.get('figure-acme:wedge')).toMatchObject({
      label: 'Wedge',
      group: 'Shapes',
    });

    const opened = new Board({ app });
    opened.loadBytes(board.toBytes());
    expect(opened.getBounds(opened.findSnip(edge.id))).toEqual(board.getBounds(edge));
  });

  it('keeps a name that it does not know, and draws a rectangle', () => {
    const [board] = boardWith('', Board);
    board.insert(new FigureSnip({ shape: 'acme:wedge' }));
    const [opened] = boardWith('', Board);
    opened.loadBytes(board.toBytes());
    expect(contentOf(opened)).toEqual(contentOf(board));
    expect(exportSvg(opened)).toMatch(/<rect x="0" y="0" width="140" height="60" rx="8"/);
  });

  it('refuses a name that is taken or unfit', () => {
    const shapes = testApp().app.get(FigureShapes);
    expect(() => shapes.add('cloud', WEDGE)).toThrow(/already a shape called "cloud"/);
    expect(() => shapes.add('a b', WEDGE)).toThrow(/no spaces/);
    expect(() => new FigureSnip({ fillStyle: 'dotted' })).toThrow(/fillStyle must be one of/);
  });
});

describe('restyling', () => {
  it('swaps plain kinds for rich ones in place, as one undo step', () => {
    const [board, a, b] = boardWith('ab', Board);
    const text = new StringSnip({ text: 'hello', color: 'red' });
    board.insert(text, { y: 100 });
    const edge = board.link(a, b);
    board.select([a, text, edge]);
    const before = contentOf(board);
    board.commands.run('toggle-label-bold');
    const [figure, free] = [a, text].map(({ id }) => board.findSnip(id));
    expect([figure.constructor, free.constructor]).toEqual([FigureSnip, FreeTextSnip]);
    expect([figure.data, free.data]).toMatchObject([
      { label: 'a', isBold: true },
      { color: 'red', isBold: true },
    ]);
    expect(board.selection).toEqual([figure, free, edge]);
    expect(board.getEdges(figure)).toEqual([edge]);
    expect(exportSvg(board).match(/font-weight="bold"/g)).toHaveLength(2);
    board.undo();
    expect(contentOf(board)).toEqual(before);
  });

  it("leaves a plain shape that would look the same, and an author's subclass", () => {
    class Own extends ShapeSnip {
      static kind = 'test:own';
    }
    const [board, plain] = boardWith('a', Board);
    board.select([plain]);
    board.commands.run('set-label-align', 'center');
    expect(board.snips).toEqual([plain]);
    const own = new Own();
    board.insert(own);
    board.select([own]);
    for (const name of ['set-shape', 'toggle-label-bold'])
      expect(board.commands.describe(name).isEnabled).toBe(false);
  });

  it('passes hatching on to new figures, but not the boldness of one', () => {
    const [board, a] = boardWith('a', Board);
    board.select([a]);
    board.commands.run('set-fill-style', 'hatched');
    board.commands.run('toggle-label-bold');
    board.commands.run('set-shape', 'cloud');
    expect(board.tools.styleFor(FigureSnip)).toEqual({ fillStyle: 'hatched' });
    expect(() => board.commands.run('set-shape', 'blob')).toThrow(/one of rectangle, .*"blob"/);
  });

  it.each([
    ['left', 'top', 6, 6],
    ['right', 'bottom', 194 - 14 * 0.56, 94 - 14 * 1.3],
  ])('aligns a label %s and %s', (align, verticalAlign, x, y) => {
    const snip = new FigureSnip({ label: 'a', align, verticalAlign });
    const [line] = layOutLabel('a', snip.locateText({ x: 0, y: 0, width: 200, height: 100 }));
    expect([line.x, line.y]).toEqual([expect.closeTo(x), expect.closeTo(y)]);
  });
});

describe('a free text', () => {
  const setUp = () => {
    const [board] = boardWith('', Board);
    const text = new FreeTextSnip({ text: 'one two three four' });
    board.insert(text);
    board.select([text]);
    return { board, text, size: board.getBounds(text) };
  };

  it('wraps at the width that a grip gives it, until that is taken away', () => {
    const { board, text, size } = setUp();
    drag(board, [
      [-4, size.height / 2],
      [size.width - 104, 0],
    ]);
    expect(text.data.wrapWidth).toBe(100);
    expect(board.getBounds(text)).toEqual({ x: size.width - 100, y: 0, width: 100, height: 42 });
    board.commands.run('toggle-fixed-width');
    expect(board.getBounds(text)).toMatchObject({ width: size.width, height: size.height });
  });

  it('is narrowed from the keyboard, in one undo step', () => {
    const { board, text, size } = setUp();
    for (let count = 0; count < 50; count++) board.commands.run('stretch-text', 'left');
    expect(text.data.wrapWidth).toBe(16);
    board.undo();
    expect(board.getBounds(text)).toEqual(size);
  });
});
