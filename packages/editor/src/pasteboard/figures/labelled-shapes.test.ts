import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { FigureSnip, Figures } from '../../drawing.js';
import { Graph } from '../../graph.js';
import { ShapeSnip, StandardPasteboard } from '../../index.js';
import { boardWith, contentOf, drag } from '../../testing/drawings.js';

class Board extends compose(StandardPasteboard, Graph, Figures) {}

const LONG = 'Some words that need a good many lines, incomprehensibilities among them';

describe.each([ShapeSnip, FigureSnip])('a $name', (Kind) => {
  const sizeOf = (board, snip) => [board.getBounds(snip).width, board.getBounds(snip).height];

  it('grows for its label, and shrinks back to the size that it was given', () => {
    const [board] = boardWith('', Board);
    const snip = new Kind();
    board.insert(snip, { width: 100, height: 50 });
    const before = contentOf(board);
    snip.update({ label: LONG });
    const [width, height] = sizeOf(board, snip);
    expect(width).toBeGreaterThan('incomprehensibilities'.length * 14 * 0.56);
    expect(height).toBeGreaterThan(50);
    const { x, y } = board.getBounds(snip);
    expect(Kind === FigureSnip ? [x + width / 2, y + height / 2] : [x + 50, y + 25]).toEqual([
      50, 25,
    ]);
    expect(contentOf(board)[0]).toEqual({ version: 1 });

    const [opened] = boardWith('', Board);
    opened.loadBytes(board.toBytes());
    opened.findSnip(snip.id).update({ label: '' });
    expect(contentOf(opened)).toEqual(before);
  });

  it('keeps a length that the user gives it once it has grown', () => {
    const [board] = boardWith('', Board);
    const snip = new Kind();
    board.insert(snip, { width: 100, height: 50 });
    snip.update({ label: LONG });
    board.setBounds([[snip, { width: 300 }]]);
    snip.update({ label: 'a' });
    expect(sizeOf(board, snip)).toEqual([300, 50]);
  });

  describe.each(['rectangle', 'ellipse', 'diamond'])('that is an unfilled %s', (shape) => {
    const setUp = () => {
      const [board] = boardWith('a', Board);
      const ring = new Kind({ shape, fill: 'none', label: 'Zone' });
      board.insert(ring, { x: -300, y: -200, width: 800, height: 600 });
      return { board, ring };
    };

    it('is hit by its outline and its label alone', () => {
      const { board } = setUp();
      const found = [
        [50, 25],
        [100, 200],
        [100, 100],
        [100, -199],
        [100, -210],
      ].map(([x, y]) => board.findSnipAt({ x, y })?.data.label);
      expect(found).toEqual(['a', undefined, 'Zone', 'Zone', undefined]);
    });

    it('ends an edge at its outline', () => {
      const { board, ring } = setUp();
      const outer = new Kind();
      board.insert(outer, { x: 700, y: 70, width: 100, height: 60 });
      expect(board.getBounds(board.link(outer, ring)).x).toBeGreaterThan(485);
    });

    it('takes an arrow by its inside, unless another shape lies there', () => {
      const { board } = setUp();
      board.tools.current = 'link';
      drag(board, [
        [100, 200],
        [50, 25],
      ]);
      const ends = board.getEdges()[0].anchors.map((id) => board.findSnip(id).data.label);
      expect(ends).toEqual(['Zone', 'a']);
    });

    it('can be dragged by its inside once it is selected', () => {
      const { board, ring } = setUp();
      board.select([ring]);
      drag(board, [
        [100, 200],
        [400, 500],
      ]);
      expect(board.getBounds(ring)).toMatchObject({ x: 0, y: 100 });
    });
  });
});

it('hits the inside of an unfilled ShapeSnip whose subclass paints there', () => {
  class Icon extends ShapeSnip {
    static kind = 'test:icon';
    paint(painter, place) {
      painter.ellipse(place, { fill: 'red' });
    }
  }
  const [board] = boardWith('');
  const icon = new Icon({ fill: 'none' });
  board.insert(icon, { width: 100, height: 100 });
  expect(board.findSnipAt({ x: 50, y: 50 })).toBe(icon);
});
