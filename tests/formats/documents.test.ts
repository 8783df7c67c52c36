import { readFileSync } from 'node:fs';
import { Application, compose } from 'mortise/core';
import {
  BoxEditors,
  Embedding,
  Keymapped,
  Pasteboard,
  RichSaving,
  StandardText,
  Styled,
  tabWidth,
  userKeys,
} from 'mortise/editor';
import { Graph } from 'mortise/editor/graph';
import { colorScheme } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { expect, it } from 'vitest';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const Drawing = compose(Pasteboard, Keymapped, Graph);

it('opens a drawing of version 1', () => {
  const board = new Drawing();
  board.loadBytes(sample('document-1.mdraw'));
  const count = (kind) =>
    board.snips.filter((snip) => snip.constructor.kind === `mortise:${kind}`).length;
  expect(['string', 'shape', 'edge', 'box', 'image'].map(count)).toEqual([1, 6, 8, 1, 1]);
  const { from, to, data } = board.getEdges().find((edge) => edge.data.label === 'cancel');
  expect([from.toText(), to.toText(), data.bend, data.isDashed]).toEqual([
    'Ask for a name',
    'Edit',
    -36,
    true,
  ]);
  expect(board.getBounds(from)).toEqual({ x: 520, y: 282, width: 160, height: 56 });
  expect(board.nested[0].getText()).toMatch(/^Try it\n/);
});

it('opens a rich text of version 1', () => {
  const text = new (compose(StandardText, Styled, Embedding, RichSaving))();
  text.app.get(BoxEditors).add('pasteboard', Drawing);
  text.loadBytes(sample('document-1.mtext'));
  expect(text.getStyleRuns({ from: 0, to: 14 })).toMatchObject([{ name: 'Title' }]);
  expect(text.getStyleRuns({ from: 16, to: 20 })).toMatchObject([
    { style: { bold: true, color: 'red' } },
  ]);
  expect(text.getSnips()).toMatchObject([{ width: 'fill', height: 220 }]);
  expect(text.nested[0].nested[0].getText()).toBe('Another text. Double-click it and type.');
});

it('imports preferences of version 1', () => {
  const preferences = new Application({ name: 'Test' }).get(Preferences);
  const chosen = [tabWidth, colorScheme, userKeys];
  preferences.register(...chosen);
  preferences.import(sample('preferences-1.json').toString());
  expect(chosen.map((each) => preferences.get(each))).toEqual([
    3,
    'dark',
    { 'select-all': ['F8'] },
  ]);
});
