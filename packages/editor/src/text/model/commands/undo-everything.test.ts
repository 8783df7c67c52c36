import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compose } from 'mortise/core';
import { MultipleCursors, Styled } from 'mortise/editor';
import { SchemeText } from 'mortise/editor/scheme';
import { testApp, type } from '../../../testing/set-up.js';

const Text = compose(SchemeText, MultipleCursors, Styled);
const START = '(define (f x) ; é😀\n  [list "a b"  x])\n\n\nOne two\n';
const ASKS = /^(save|revert|restore|goto|edit-indent)/;
const ARGUMENTS = { 'set-color': 'red', 'set-family': 'serif', 'set-style': 'Heading' };

it('undoes any run of commands to its start, and redoes it to its end', async () => {
  const names = new Text().commands.list().filter((name) => !ASKS.test(name));
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...names) },
    fc.record({ from: fc.nat(), to: fc.nat() }),
    fc.record({ typed: fc.constantFrom('a', '(', ' x', '"') }),
    fc.record({ replacement: fc.constantFrom('', 'yy') }),
  );
  const check = async (steps) => {
    const { app, errors } = testApp();
    const editor = new Text({ app, text: START });
    editor.searchQuery = { text: 'x' };
    const content = () => JSON.stringify([...editor.takeSnapshot().parts]);
    const start = content();
    for (const each of steps) {
      if (typeof each === 'string') await editor.runCommand(each, ARGUMENTS[each]);
      else if ('typed' in each) type(editor, each.typed);
      else if ('replacement' in each) editor.replaceAll(each.replacement);
      else editor.setSelection(each.from % (editor.length + 1), each.to % (editor.length + 1));
    }
    const end = content();
    let undone = 0;
    while (editor.undo()) undone++;
    expect([content(), editor.isModified]).toEqual([start, false]);
    for (; undone > 0; undone--) editor.redo();
    expect([content(), errors]).toEqual([end, []]);
    editor.markSaved();
    editor.dispose();
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 60 }), check), {
    seed: 5,
    numRuns: 150,
  });
});
