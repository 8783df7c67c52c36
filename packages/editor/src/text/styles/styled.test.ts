import { describe, expect, it } from 'vitest';
import { compose, Finder } from 'mortise/core';
import { RichSaving, copyText, StandardText, Styled, StyleList } from 'mortise/editor';
import { recoverAfterCrash } from '../../testing/crash.js';
import { after, marked, testApp, type } from '../../testing/set-up.js';

const Text = compose(StandardText, Styled, RichSaving);
const looks = (editor) =>
  editor
    .getStyleRuns({ from: 0, to: editor.length })
    .map(({ from, to, style }) => [editor.getText(from, to), style]);
const bold = { bold: true };

it('changes each run by a delta, and undoes that', () => {
  const editor = marked(Text, '‸ab‸c');
  editor.changeStyle({ bold: true, sizeAdd: 2 });
  editor.changeStyle({ bold: 'toggle', sizeScale: 2 }, { from: 1, to: 3 });
  expect(looks(editor)).toEqual([
    ['a', { bold: true, sizeAdd: 2 }],
    ['b', { sizeScale: 2, sizeAdd: 4 }],
    ['c', { bold: true, sizeScale: 2 }],
  ]);
  after(editor, 'undo', 'undo');
  expect([looks(editor), editor.isModified]).toEqual([[['abc', {}]], false]);
});

it('leaves plain text when a style is switched on and off', () => {
  const editor = marked(Text, '‸a‸');
  after(
    editor,
    'toggle-bold',
    'increase-size',
    'set-color red',
    'toggle-bold',
    'decrease-size',
    'set-color default',
  );
  expect(editor.hasRichContent).toBe(false);
});

it('types in the style of the neighbour, or in one just chosen, and ends a heading with its line', () => {
  const editor = marked(Text, 'a‸');
  editor.runCommand('toggle-bold');
  type(editor, 'bc');
  editor.runCommand('set-style', 'Heading');
  type(editor, 'H\nd');
  const heading = editor.styleList.resolve('Heading');
  expect(looks(editor)).toEqual([
    ['a', {}],
    ['bc', bold],
    ['H', heading],
    ['\nd', {}],
  ]);
});

it('carries styles through the kill ring, a swap and a copy, but not into fixed styles', () => {
  const editor = marked(Text, '‸a‸ b');
  after(editor, 'toggle-bold', 'transpose-words', 'backward-kill-word', 'paste-clipboard');
  expect(looks(editor)).toEqual([
    ['b ', {}],
    ['a', bold],
  ]);
  const into = Object.assign(new Text(), { areStylesFixed: true });
  copyText(editor, { into, range: { from: 0, to: 3 } });
  expect([into.changeStyle(bold, { from: 0, to: 1 }), looks(into)]).toEqual([false, [['b a', {}]]]);
});

it('runs the hooks, and honours a veto', () => {
  const log = [];
  class Guarded extends Text {
    canChangeStyle({ from }) {
      return from > 0;
    }
    onChangeStyle({ from, to }) {
      log.push(['on', from, to, this.hasRichContent]);
    }
    afterChangeStyle({ origin }) {
      log.push([origin, this.hasRichContent]);
    }
  }
  const editor = marked(Guarded, '‸abc‸');
  expect([editor.changeStyle(bold), editor.changeStyle(bold, { from: 1, to: 2 })]).toEqual([
    false,
    true,
  ]);
  editor.insert('x', 2);
  expect(log).toEqual([
    ['on', 1, 2, false],
    ['program', true],
  ]);
});

it.each([
  [{ color: 'red; position: fixed' }, "is not a style's color"],
  [{ face: "x'; top: 0" }, "is not a style's face"],
  [{ size: NaN }, "is not a style's size"],
  [{ blink: true }, 'no property "blink"'],
  ['Nothing', 'no style called "Nothing"'],
])('refuses %j', (change, message) => {
  expect(() => marked(Text, '‸a‸').changeStyle(change)).toThrow(message);
});

it('derives, joins and cascades named styles, without cycles', () => {
  const list = new StyleList();
  list.define('Big', { delta: { size: 20, face: 'Inter' } });
  list.define('Stress', { delta: { italic: 'toggle', family: 'serif' } });
  list.define('Both', { base: 'Big', shift: 'Stress' });
  const editor = Object.assign(marked(Text, '‸a‸'), { styleList: list });
  editor.changeStyle('Both');
  expect(looks(editor)[0][1]).toEqual({ sizeScale: 0, sizeAdd: 20, italic: true, family: 'serif' });
  list.define('Big', { delta: { italic: true } });
  expect(looks(editor)[0][1]).toEqual({ italic: false, family: 'serif' });
  expect(() => list.define('Stress', { base: 'Both' })).toThrow('derives from it');
});

describe('saving', () => {
  async function styledFile(...answers) {
    const context = testApp(...answers);
    await context.write('/a.txt', 'ab');
    const editor = new Text({ app: context.app });
    await editor.loadFile('/a.txt');
    editor.changeStyle('Heading', { from: 0, to: 1 });
    return { ...context, editor };
  }

  it('offers a format that keeps styles, even for a list that lacks their names', async () => {
    const { app, editor, read } = await styledFile('save-as');
    app.provide(Finder, { putFile: async ({ name }) => `/${name}` });
    await editor.saveFile();
    const again = Object.assign(new Text({ app }), { styleList: new StyleList() });
    await again.loadFile('/a.mtext');
    expect([looks(again), await read('/a.txt')]).toEqual([looks(editor), 'ab']);
  });

  it('drops styles only on request, and undo brings them back', async () => {
    const { editor, read } = await styledFile(null, 'plain');
    expect([await editor.saveFile(), await editor.saveFile(), await read('/a.txt')]).toEqual([
      false,
      true,
      'ab',
    ]);
    editor.undo();
    expect([editor.hasRichContent, editor.isModified]).toEqual([true, true]);
  });

  it('refuses without a format for them', () => {
    const editor = marked(Styled(StandardText), '‸a‸');
    editor.changeStyle(bold);
    expect(() => editor.toBytes()).toThrow('only plain text');
  });

  it('recovers styles after a crash', async () => {
    const { app, editor } = await styledFile();
    await editor.autosave();
    expect(looks((await recoverAfterCrash(app, Text)).editor)).toEqual(looks(editor));
  });

  it.each([
    ['"version":1,"kind"', '"version":2,"kind"', 'newer version'],
    ['"bold":true', '"bold":"url(x)"', 'damaged'],
    [']}\n', '', 'damaged'],
  ])('refuses a file in which %j became %j, and keeps the text', async (good, bad, message) => {
    const { editor } = await styledFile();
    const damaged = new TextDecoder().decode(editor.toBytes()).replace(good, bad);
    expect(() => editor.loadBytes(new TextEncoder().encode(damaged))).toThrow(message);
    expect(editor.getText()).toBe('ab');
  });
});
