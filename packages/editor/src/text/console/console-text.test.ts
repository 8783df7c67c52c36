import { Application, compose } from 'mortise/core';
import {
  ConsoleText,
  defineCapability,
  ErrorMarks,
  Highlighting,
  Keymapped,
  Modes,
  TextEditor,
} from 'mortise/editor';
import { describe, expect, it } from 'vitest';

class Echo extends compose(TextEditor, Keymapped, ConsoleText) {
  isInputComplete(input) {
    return !input.endsWith('\\');
  }

  onSubmit(input) {
    this.writeLine(input.toUpperCase());
  }
}

function submit(text, input) {
  text.insert(input);
  return text.runCommand('submit-input');
}

describe('a console', () => {
  it('keeps its transcript from edits and from undo', () => {
    const text = new Echo();
    submit(text, 'a');
    text.insert('b');
    text.setSelection(0, 3);
    text.runCommand('delete-selection');
    expect(text.getText()).toBe('> a\nA\n> b');
    while (text.undo());
    expect(text.getText()).toBe('> a\nA\n> ');
  });

  it('writes above what is being typed, and waits for a complete input', () => {
    const text = new Echo();
    expect(submit(text, 'a\\')).toBe(false);
    text.writeLine('late');
    text.insert('b');
    expect(text.getText()).toBe('late\n> a\\b');
  });

  it('steps through its history, and back to the draft', () => {
    const text = new Echo();
    for (const input of ['one', 'two']) submit(text, input);
    text.insert('draft');
    const seen = ['previous', 'previous', 'previous', 'next', 'next'].map(
      (way) => (text.runCommand(`${way}-input`), text.input),
    );
    expect(seen).toEqual(['two', 'one', 'one', 'two', 'draft']);
  });

  it('drops the start of a long transcript', () => {
    const text = new Echo();
    for (let count = 0; count < 300; count++) text.writeLine(`${count} ${'x'.repeat(995)}`);
    expect([text.getText(0, 4), text.length <= 200_002]).toEqual(['100 ', true]);
  });
});

it('marks one error at a time, until the next edit', () => {
  const app = new Application({ name: 'Test' });
  const [a, b] = [0, 1].map(
    () => new (compose(TextEditor, Highlighting, ErrorMarks))({ app, text: 'some text' }),
  );
  a.markError([{ from: 0, to: 4 }]);
  b.markError([{ from: 5, to: 9 }]);
  expect([a.getHighlights().length, b.getHighlights().length, b.getSelection().from]).toEqual([
    0, 1, 5,
  ]);
  b.insert('x');
  expect(b.getHighlights()).toEqual([]);
});

it("takes a capability's type from its default", () => {
  const modes = new Application({ name: 'Test' }).get(Modes);
  const runs = defineCapability({ name: 'runs', default: false });
  modes.setCapability('C', runs, true);
  expect(() => modes.setCapability('C', runs, 1)).toThrow('1 is not a valid value');
  expect(modes.getCapability({ name: 'C' }, runs)).toBe(true);
});

it('gives each mode its own answer to a capability, and refuses a bad one', () => {
  const modes = new Application({ name: 'Test' }).get(Modes);
  const width = defineCapability({ name: 'width', default: 80, validate: Number.isInteger });
  const remove = modes.setCapability('Mail', width, 72);
  expect(
    [{ name: 'Mail' }, { name: 'C' }, null].map((mode) => modes.getCapability(mode, width)),
  ).toEqual([72, 80, 80]);
  remove();
  expect(modes.getCapability({ name: 'Mail' }, width)).toBe(80);
  expect(() => modes.setCapability('Mail', width, 'wide')).toThrow(
    '"wide" is not a valid value for the capability width',
  );
});
