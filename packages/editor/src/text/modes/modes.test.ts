import { expect, it } from 'vitest';
import { compose } from 'mortise/core';
import { Coloring, Moded, Modes, StandardText } from 'mortise/editor';
import { listLanguageModes } from 'mortise/editor/languages';
import { after, marked, testApp } from '../../testing/set-up.js';

function setUp(text) {
  const { app, errors } = testApp();
  app.get(Modes).add(...listLanguageModes());
  return { app, errors, editor: marked(compose(StandardText, Coloring, Moded), text, app) };
}

it.each([
  ['A.PY', 'Python'],
  ['a.rkt', 'Scheme'],
  ['CMakeLists.txt', 'CMake'],
  ['a.txt', undefined],
])('finds the mode of %s', (name, mode) => {
  expect(setUp('').app.get(Modes).find(name)?.name).toBe(mode);
});

it('follows the name until a mode is chosen, and leaves nothing behind', async () => {
  const { app, editor } = setUp('a‸');
  editor.label = 'a.rkt';
  await app.idle();
  expect(after(editor, 'toggle-comment', 'toggle-comment', 'comment-out')).toBe(';a‸');
  await editor.setMode(null);
  editor.label = 'a.py';
  await app.idle();
  expect([editor.mode, editor.commands.describe('comment-out'), editor.keymap.chained]).toEqual([
    null,
    null,
    [],
  ]);
});

it('takes up a mode that arrives after its document, and drops one that leaves', async () => {
  const { app, editor } = setUp('‸');
  editor.label = 'a.late';
  const remove = app
    .get(Modes)
    .add({ name: 'Late', matches: () => true, load: () => () => () => {} });
  await app.idle();
  expect(editor.mode.name).toBe('Late');
  remove();
  await app.idle();
  expect(editor.mode).toBeNull();
});

it('indents as the file does', async () => {
  const { editor } = setUp('if (a) {\n\tb();\n\tif (c) {‸\n}');
  await editor.setMode('JavaScript');
  expect(after(editor, 'insert-return')).toContain('{\n\t\t‸');
});

it('ends in the mode last asked for, and keeps it if another cannot load', async () => {
  const { editor } = setUp('‸');
  await Promise.all([editor.setMode('Python'), editor.setMode('Scheme')]);
  await expect(
    editor.setMode({ name: 'X', load: () => Promise.reject(new Error()) }),
  ).rejects.toThrow('X mode could not');
  await expect(editor.setMode('Y')).rejects.toThrow('no mode called "Y"');
  expect(editor.mode.name).toBe('Scheme');
});
