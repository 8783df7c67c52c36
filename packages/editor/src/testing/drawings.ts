import { compose } from 'mortise/core';
import {
  BoxEditors,
  RichSaving,
  EditorSnip,
  Embedding,
  ShapeSnip,
  StandardPasteboard,
  StandardText,
  Styled,
} from '../index.js';
import { paintSnips } from '../snips/paint-snips.js';
import { testApp } from './set-up.js';

export class RichText extends compose(StandardText, Styled, Embedding, RichSaving) {}

/** A PNG of two pixels by one. */
export const PNG = Uint8Array.from(
  atob(
    'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGP4z8DA8J8BAAf/Af8Bf4mnAAAAAElFTkSuQmCC',
  ),
  (character) => character.charCodeAt(0),
);

/** A pasteboard with a rectangle of 100 by 50 for each label, 200 apart, and no history. */
export function boardWith(labels = '', Board = StandardPasteboard, app = testApp().app) {
  const board = new Board({ app });
  const snips = [...labels].map((label) => new ShapeSnip({ label }));
  const insertions = snips.map((snip, index) => ({
    snip,
    x: index * 200,
    y: 0,
    width: 100,
    height: 50,
  }));
  board.editSequence(() => board.insertAll(insertions), { isUndoable: false });
  return [board, ...snips];
}

/** The labels from back to front. */
export const orderOf = (board) => board.snips.map((snip) => snip.toText()).join('');

/** A box with an empty pasteboard, or with a text. */
export function box(app, text = undefined) {
  const editor = app.get(BoxEditors).create(text === undefined ? 'pasteboard' : 'text');
  if (text) editor.insert(text);
  return new EditorSnip({ editor });
}

/** An editor's whole content as plain data. */
export const contentOf = (editor) => JSON.parse(JSON.stringify([...editor.takeSnapshot().parts]));

/** Drags with the tool in hand, through points given as `[x, y]`. Returns the last preview. */
export function drag(board, points, keys = {}) {
  const [start, ...rest] = points.map(([x, y]) => ({
    x,
    y,
    slack: 5,
    zoom: 1,
    isShift: false,
    isCopy: false,
    ...keys,
  }));
  const gesture = board.tools.all.get(board.tools.current).begin(board, start);
  for (const pointer of rest) gesture.trace?.(pointer);
  const preview = rest.map((pointer) => gesture.preview(pointer)).at(-1);
  board.editSequence(() => (rest.length > 0 ? gesture.finish(rest.at(-1)) : gesture.click?.()));
  return preview;
}

/** The points in a text such as `0,0 10,5`, as lists of numbers. */
export const pairsIn = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** The lines, polygons and rectangles that a pasteboard paints at a zoom. */
export function paintingOf(board, zoom = 1) {
  const figures = [];
  const painter = {
    zoom,
    line: (points, ink) => figures.push({ figure: 'line', points, ink }),
    polygon: (points, ink) => figures.push({ figure: 'polygon', points, ink }),
    rectangle: (rect, ink) => figures.push({ figure: 'rectangle', rect, ink }),
  };
  paintSnips(painter, board.content.index.ordered);
  return figures;
}
