import { readFileSync } from 'node:fs';
import { StandardPasteboard } from 'mortise/editor';
import { Hyperlinks } from 'mortise/editor/diagram';
import { expect, it } from 'vitest';
import { LinkedDrawing, LinkedText, Plan } from './testing/drawings.js';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const jsonOf = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

function open(Class, name) {
  const editor = new Class();
  editor.loadBytes(sample(name));
  return editor;
}

it('opens a drawing of version 2', () => {
  const board = open(LinkedDrawing, 'document-2.mdraw');
  const [store, shop, text, line, pen, frame] = [
    'store',
    'shop',
    'text',
    'line',
    'pen',
    'frame',
  ].map((id) => board.findSnip(id));
  expect(board.snips.map((snip) => snip.constructor.kind.replace('mortise:', '')).sort()).toEqual([
    'connector',
    'connector',
    'container',
    'figure',
    'figure',
    'free-text',
    'line',
    'pen',
  ]);
  expect(store.data).toMatchObject({ shape: 'database', fillStyle: 'hatched', isBold: true });
  expect(board.getContents(frame)).toEqual([store, shop]);
  expect([text, line, pen].map((snip) => board.getGroups(snip).length)).toEqual([1, 2, 2]);
  expect(board.getPose(line)).toEqual({ angle: 30, flipX: true, flipY: false, opacity: 0.5 });
  expect([board.isSnipLocked(pen), pen.data.points[1]]).toEqual([true, [20, 10, 0.8]]);

  const [elbow, loose] = board.getEdges();
  expect([elbow.from, elbow.to, elbow.data.endHead, elbow.data.endLabel]).toEqual([
    shop,
    store,
    'zero-or-many',
    'n',
  ]);
  expect([loose.from, board.getRoute(loose)[0]]).toEqual([null, { x: 500, y: 40 }]);

  const links = Hyperlinks.of(board);
  expect(links.get(text).target).toBe(board.getSubDiagram(shop).findSnip('till'));
  expect(links.get(store).address).toBe('https://example.com/');
});

it('keeps all of it in a pasteboard that knows none of its kinds', () => {
  const board = open(StandardPasteboard, 'document-2.mdraw');
  expect(jsonOf(board.toBytes())).toEqual(jsonOf(sample('document-2.mdraw')));
});

it('writes a drawing of version 1 as it read it', () => {
  const board = open(LinkedDrawing, 'document-1.mdraw');
  expect(jsonOf(board.toBytes())).toEqual(jsonOf(sample('document-1.mdraw')));
});

it('opens a text with links', () => {
  const [inner, outer] = Hyperlinks.of(open(LinkedText, 'links-1.mtext')).all;
  expect([inner.source, inner.target]).toMatchObject([
    { from: 8, to: 11 },
    { from: 25, to: 33 },
  ]);
  expect(outer.address).toBe('https://example.com/');
});

it('opens a typed diagram', () => {
  const [{ from, to, attributes }] = open(Plan, 'diagram-1.mdraw').model.getArcs();
  expect([from.attributes, from.images.length]).toEqual([{ name: 'Cut', steps: [1, 2] }, 2]);
  expect([to.attributes.name, attributes]).toEqual(['Fit', { isStrict: true }]);
});
