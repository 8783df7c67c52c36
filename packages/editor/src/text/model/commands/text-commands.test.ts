import { describe, expect, it } from 'vitest';
import { compose, Keyboard, Platform, SystemClipboard } from 'mortise/core';
import {
  copyText,
  keyScheme,
  KillRing,
  moveText,
  MultipleCursors,
  Returning,
  StandardText,
  streamText,
  wordBreakMap,
} from 'mortise/editor';
import { SchemeText } from 'mortise/editor/scheme';
import { Preferences } from 'mortise/prefs';
import { after, marked, shown, testApp, type } from '../../../testing/set-up.js';
import cases from './fixtures/text-commands.json' with { type: 'json' };

const Text = compose(StandardText, MultipleCursors);
const text = (source, app) => marked(Text, source, app);

describe("Racket's answers", () => {
  /** Where they are bugs. The tests below give ours. */
  const differences = {
    'collapse-space keeps a line end': ({ command, text, result }) =>
      command === 'collapse-space' && result.split('\n').length < text.split('\n').length,
    'going back a word passes blank lines': ({ command, text, caret, selection }) =>
      /^backward/.test(command) &&
      selection[0] === caret &&
      /\w.*\n\n$/s.test(text.slice(0, caret)),
    'transpose-words swaps only words': ({ command, text, result }) =>
      command === 'transpose-words' && `${text.split(/[\wé]+/)}` !== `${result.split(/[\wé]+/)}`,
  };

  it('are ours, except where they are bugs', () => {
    for (const each of cases) {
      const editor = new Text({ text: each.text });
      editor.setSelection(each.caret);
      editor.runCommand(each.command);
      const { from, to } = editor.getSelection();
      const agrees = `${[editor.getText(), from, to]}` === `${[each.result, each.selection]}`;
      const isBug = Object.values(differences).some((applies) => applies(each));
      expect(agrees, JSON.stringify(each)).toBe(!isBug);
    }
  });
});

it.each([
  ['collapse-space', 'a‸\nb', 'a ‸\nb'],
  ['backward-word', 'one\n\n‸', '‸one\n\n'],
  ['backward-kill-word', 'a one\n\n‸b', 'a ‸b'],
  ['transpose-words', 'one‸\n\n\ntwo', 'two\n\n\none‸'],
  ['transpose-chars', 'e\u0301‸😀', '😀e\u0301‸'],
  ['forward-word', '‸ 𝒜é\u0301x y', ' 𝒜é\u0301x‸ y'],
  ['upcase-word', '‸straße x', 'STRASSE‸ x'],
  ['capitalize-word', '‸oNE tWO‸ x', '‸One Two‸ x'],
  ['collapse-newline', 'a\n\n‸ \n\nb', 'a\n‸\nb'],
  ['delete-line', 'a\nb‸c\nd', 'a\n‸d'],
  ['next-line', 'ab‸c\nx', 'abc\nx‸'],
  ['select-to-end-of-line', 'a‸bc\nd', 'a‸bc‸\nd'],
  ['select-click-word 4', 'a b_c‸d e', 'a ‸b_cd‸ e'],
  ['select-click-line 2', '‸a\nb\nc', 'a\n‸b\n‸c'],
  ['cut-click-region 3', 'a‸bcd', 'a‸d'],
  ['goto-line 2:2', '‸a\nbc', 'a\nb‸c'],
  ['goto-position 1', 'ab‸', 'a‸b'],
  ['insert-return', '\t a‸', '\t a\n\t ‸'],
  ['delete-previous-character', 'a😀‸', 'a‸'],
])('%s turns %j into %j', (command, before, expected) => {
  expect(after(text(before), command)).toBe(expected);
});

it('keeps the column through a short line', () => {
  expect(after(text('abc‸\n\nabcd'), 'next-line', 'next-line')).toBe('abc\n\nabc‸d');
});

it('works at every caret', () => {
  const editor = text('‸one two\nsix ten');
  expect(after(editor, 'add-cursor-below', 'upcase-word', 'kill-word')).toBe('ONE‸\nSIX‸');
  expect(after(editor, 'beginning-of-line', 'paste-clipboard')).toBe(' two‸ONE\n ten‸SIX');
  expect(after(editor, 'ring-bell')).toBe(' twoONE\n ten‸SIX');
});

it('asks for a line, and refuses one that is not there', async () => {
  const { app, questions } = testApp({ answer: '2' });
  const editor = text('‸a\nb', app);
  await editor.runCommand('goto-line');
  expect(shown(editor)).toBe('a\n‸b');
  expect(['3', 'x', '1'].map(questions[0].fields.answer.findProblem).map(Boolean)).toEqual([
    true,
    true,
    false,
  ]);
  expect(() => editor.runCommand('goto-position', '9')).toThrow('from 0 to 3');
});

it('follows the word-break map', () => {
  const editor = text('‸a-b c');
  editor.addExtension(wordBreakMap.of({ caret: /\S/ }));
  expect(after(editor, 'forward-word')).toBe('a-b‸ c');
});

it('extends an anchored selection until the next edit', () => {
  const editor = text('a‸bc def');
  expect(after(editor, 'toggle-anchor', 'forward-character', 'forward-character')).toBe(
    'a‸bc‸ def',
  );
  expect(editor.describeState()).toEqual(['Anchor']);
  expect(after(editor, 'cut-clipboard', 'forward-word')).toBe('a def‸');
});

it('overwrites what is typed over, but not a line end, and not for a program', () => {
  const editor = text('‸😀b\ncd');
  editor.runCommand('toggle-overwrite');
  editor.insert('+');
  type(editor, 'xyz');
  expect(shown(editor)).toBe('+xyz‸\ncd');
  editor.undo();
  expect(shown(editor)).toBe('+‸😀b\ncd');
});

describe('the kill ring', () => {
  it('joins kills in a row, in the order of the text', () => {
    const editor = text('a b‸ c\nd');
    const kills = ['delete-to-end-of-line', 'delete-to-end-of-line', 'backward-kill-word'];
    expect(after(editor, ...kills, 'end-of-file', 'paste-clipboard')).toBe('a db c\n‸');
  });

  it('swaps a paste for earlier entries, round and round, but only straight after it', () => {
    const editor = text('‸a b');
    after(editor, 'kill-word', 'forward-character', 'kill-word');
    expect(editor.runCommand('paste-next')).toBe(false);
    const pasted = ['paste-clipboard', 'paste-next', 'paste-next'].map((name) =>
      after(editor, name),
    );
    expect(pasted).toEqual([' b‸', ' a‸', ' b‸']);
  });

  it('is shared, holds thirty entries, and meets the system clipboard', async () => {
    const { app } = testApp();
    for (let count = 0; count < 40; count++) after(text(`‸${count}`, app), 'kill-word');
    expect(app.get(KillRing).entries).toHaveLength(30);
    expect(await app.get(SystemClipboard).read()).toEqual({ text: '39' });
    await app.get(SystemClipboard).write({ text: 'x\r\ny' });
    app.get(KillRing).markStale();
    const editor = text('‸', app);
    await editor.runCommand('paste-clipboard');
    expect([shown(editor), after(editor, 'paste-next')]).toEqual(['x\ny‸', '39‸']);
  });

  it('serves when the browser withholds the clipboard', async () => {
    const { app, errors } = testApp();
    const refuse = () => Promise.reject(new Error('No'));
    app.provide(SystemClipboard, { read: refuse, write: refuse });
    const editor = text('‸a', app);
    editor.runCommand('kill-word');
    app.get(KillRing).markStale();
    await editor.runCommand('paste-clipboard');
    expect([shown(editor), errors]).toEqual(['a‸', []]);
  });
});

it('plays a macro of typing, commands and searches as one undo step, up to a failure', () => {
  const editor = text('‸x1 x2');
  editor.searchQuery = { text: 'x' };
  after(editor, 'start-macro', 'find-again');
  type(editor, 'ab');
  expect(after(editor, 'select-backward-word', 'upcase-word', 'end-macro')).toBe('‸AB‸1 x2');
  expect(after(editor, 'do-macro')).toBe('AB1 ‸AB‸2');
  expect(editor.runCommand('do-macro')).toBe(false);
  expect(after(editor, 'undo')).toBe('AB1 ‸x‸2');
});

it('copies and moves text, and keeps it if it cannot arrive', () => {
  const [source, into] = [text('a‸bc‸d'), text('x‸y')];
  copyText(source, { into });
  moveText(source, { into: source, at: 0 });
  into.lock();
  expect(moveText(source, { into, range: { from: 0, to: 2 } })).toBe(false);
  expect([source.getText(), into.getText()]).toEqual(['bcad', 'xbcy']);
});

it('streams the text as it was, without splitting a character', async () => {
  const editor = new Text({ text: `a${'😀'.repeat(50_000)}` });
  const stream = streamText(editor);
  const expected = editor.getText();
  editor.insert('late');
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  expect(chunks.map((chunk) => chunk.isWellFormed())).toEqual([true, true]);
  expect(chunks.join('')).toBe(expected);
});

it('lets Enter act, and Shift+Enter start a line', () => {
  const sent = [];
  class Prompt extends Returning(Text) {
    onReturn() {
      sent.push(this.getText());
    }
  }
  const editor = marked(Prompt, 'a‸');
  for (const press of [{ shiftKey: true }, { isComposing: true }, {}])
    editor.handleKey({ key: 'Enter', ...press });
  expect(sent).toEqual(['a\n']);
});

describe.each(['linux', 'mac'])('the keys on %s', (platform) => {
  it.each(['standard', 'emacs'])(
    'of the %s scheme name commands, and need no reserved key',
    (scheme) => {
      const { app } = testApp();
      app.provide(Platform, platform);
      app.get(Preferences).set(keyScheme, scheme);
      const editor = new (MultipleCursors(SchemeText))({ app });
      const bindings = app.get(Keyboard).listBindings([editor.keymap, ...editor.getKeymaps()]);
      const reachable = bindings
        .filter(({ isReserved }) => !isReserved)
        .map(({ command }) => command);
      const ofFrames = /^find($|-string)|search/;
      for (const { command } of bindings) {
        expect(reachable).toContain(command);
        if (!ofFrames.test(command)) expect(editor.commands.list()).toContain(command);
      }
      expect(reachable.includes('kill-word')).toBe(scheme === 'emacs');
    },
  );
});
