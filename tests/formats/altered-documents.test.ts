// The samples, as other programs would save them again.
import { readFileSync } from 'node:fs';
import { compose, DEFAULT_TEXT_FORMAT, encodeText } from 'mortise/core';
import {
  BoxEditors,
  Embedding,
  Keymapped,
  Pasteboard,
  RichSaving,
  ShapeSnip,
  SnipKinds,
  StandardText,
  Styled,
} from 'mortise/editor';
import { Graph } from 'mortise/editor/graph';
import { describe, expect, it } from 'vitest';

const Drawing = compose(Pasteboard, Keymapped, Graph);
const RichText = compose(StandardText, Styled, Embedding, RichSaving);
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const bytesOf = (text, format = {}) => encodeText(text, { ...DEFAULT_TEXT_FORMAT, ...format });
const savedBy = (editor) =>
  JSON.parse(new TextDecoder().decode(editor.toBytes({ path: 'a.mtext' })));

function open(Class, bytes) {
  const editor = new Class();
  editor.app.get(BoxEditors).add('pasteboard', Drawing);
  editor.loadBytes(bytes);
  return editor;
}

/** Every object in some JSON, at any depth. */
function objectsIn(json) {
  if (typeof json !== 'object' || json === null) return [];
  return [...(Array.isArray(json) ? [] : [json]), ...Object.values(json).flatMap(objectsIn)];
}

describe.each([
  ['document-1.mdraw', Drawing, (board) => board.insert(new ShapeSnip())],
  ['document-1.mtext', RichText, (text) => text.insert('typed')],
])('%s', (name, Class, edit) => {
  const source = sample(name);

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
    'opens in %s, marked or not',
    (encoding) => {
      const json = JSON.parse(source.replace('Double-click', 'Ünïcödé 😀'));
      const { format, ...rest } = json;
      for (const text of [
        JSON.stringify(json),
        `\n${JSON.stringify({ ...rest, format }, null, 2)}`,
      ]) {
        for (const hasBom of [true, false]) {
          expect(
            savedBy(open(Class, bytesOf(text, { encoding, hasBom, lineEnd: '\r\n' }))),
          ).toEqual(json);
        }
      }
    },
  );

  it('says so if it was saved in a code page', () => {
    const text = source.replace('Double-click', 'é').replace('\uFFFC', '?');
    expect(() => open(Class, bytesOf(text, { encoding: 'windows-1252' }))).toThrow(
      'Save it there as UTF-8',
    );
  });

  it.each(['acme', 'constructor', '__proto__'])(
    'keeps the unknown key %s in any one object',
    (key) => {
      const count = objectsIn(JSON.parse(source)).length;
      expect(count).toBeGreaterThan(30);
      for (let index = 0; index < count; index++) {
        const json = JSON.parse(source);
        Object.defineProperty(objectsIn(json)[index], key, {
          value: { note: [index] },
          enumerable: true,
        });
        const editor = open(Class, bytesOf(JSON.stringify(json)));
        expect(JSON.stringify(sorted(savedBy(editor)))).toBe(JSON.stringify(sorted(json)));
      }
    },
  );

  it('keeps unknown keys through edits, undo and a snapshot, until another file is loaded', () => {
    const json = JSON.parse(source);
    const objects = objectsIn(json);
    for (const [index, object] of objects.entries()) object.acme = index;
    const editor = open(Class, bytesOf(JSON.stringify({ $schema: 'x', ...json })));
    const keysOf = (saved) =>
      objectsIn(saved)
        .flatMap(({ acme }) => acme ?? [])
        .sort((a, b) => a - b);
    edit(editor);
    expect(keysOf(savedBy(editor))).toEqual([...objects.keys()]);
    editor.runCommand('select-all');
    editor.runCommand('delete-selection');
    expect(keysOf(savedBy(editor)).length).toBeLessThan(5);
    editor.undo();
    const recovered = open(Class, new Uint8Array());
    recovered.loadSnapshot(JSON.parse(JSON.stringify([...editor.takeSnapshot().parts])));
    expect(keysOf(savedBy(recovered))).toEqual([...objects.keys()]);
    expect(savedBy(recovered).$schema).toBe('x');
    expect(() => recovered.loadBytes(bytesOf(source.slice(0, -9)))).toThrow('damaged');
    expect(savedBy(recovered).$schema).toBe('x');
    recovered.loadBytes(new Uint8Array());
    expect(keysOf(savedBy(recovered))).toEqual([]);
  });

  it('refuses a key that is too deep to save', () => {
    const deep = `"version":1,"acme":${'['.repeat(500)}${']'.repeat(500)}`;
    expect(() => open(Class, bytesOf(source.replace('"version":1', deep)))).toThrow(
      'nested too deeply',
    );
  });
});

function sorted(json) {
  if (typeof json !== 'object' || json === null) return json;
  return Object.entries(json)
    .map(([key, value]) => [key, sorted(value)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

it('leaves a kind the properties that its own check lets in', () => {
  class Open extends ShapeSnip {
    static kind = 'test:open';
    static check(data) {
      super.check(Object.fromEntries(Object.entries(data).filter(([name]) => name !== 'extra')));
    }
  }
  const board = new Drawing();
  board.app.get(SnipKinds).add(Open);
  board.insert(new Open({ extra: 1 }));
  const json = savedBy(board);
  json.parts[1].snips[0].snip.data.acme = 2;
  board.loadBytes(bytesOf(JSON.stringify(json)));
  expect([board.snips[0].data.extra, board.snips[0].data.acme]).toEqual([1, undefined]);
  expect(savedBy(board)).toEqual(json);
});

it('reads a drawing that is only a mark and a line end as empty', () => {
  expect(open(Drawing, bytesOf('\n', { encoding: 'utf-16le', hasBom: true })).snips).toEqual([]);
});

it('names a version that was written as text', () => {
  const text = sample('document-1.mdraw').replace('"version":1', '"version":"1"');
  expect(() => open(Drawing, bytesOf(text))).toThrow('Its version is not the number 1.');
});

it('puts no article before a word that it does not know', () => {
  const altered = (from, to) => () =>
    open(Drawing, bytesOf(sample('document-1.mdraw').replace(from, to)));
  expect(altered('"arrowheads":"end"', '"arrowheads":"up"')).toThrow(
    'The value of arrowheads must be one of end, both, none, not "up".',
  );
  expect(altered('"bend":0', '"bend":""')).toThrow('In the snip kind mortise:edge, bend must be');
  expect(altered('"pasteboard"', '"outline"')).toThrow(
    'It holds content of the kind “outline”, not “pasteboard”.',
  );
});
