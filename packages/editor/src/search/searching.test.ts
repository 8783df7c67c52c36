import { expect, it } from 'vitest';
import { StandardText } from 'mortise/editor';
import { after, marked, shown } from '../testing/set-up.js';

function searching(text, searchQuery) {
  return Object.assign(marked(StandardText, text), { searchQuery, areHitsMarked: true });
}

it('goes round in both directions, and counts', () => {
  const editor = searching('a A‸ a', { text: 'a' });
  const stops = ['find-again', 'find-again', 'find-previous'].map((name) => after(editor, name));
  expect(stops).toEqual(['a A ‸a‸', '‸a‸ A a', 'a A ‸a‸']);
  editor.insert('a', 0);
  expect(editor.searchStatus).toEqual({ count: 4, current: 4, problem: null });
  editor.loadText('a');
  expect(editor.searchStatus.count).toBe(1);
});

it.each([
  ['a.b aXb', { text: 'a.b' }, '$&', '$& aXb'],
  ['É é', { text: 'é', isCaseSensitive: true }, 'x', 'É x'],
  ['cat écat cat_ (cat', { text: 'cat', isWholeWord: true }, 'x', 'x écat cat_ (x'],
  ['aaa', { text: 'a' }, 'aa', 'aaaaaa'],
  ['a\nb', { text: 'a\nb' }, '', ''],
  ['a\nb', { text: '^', isRegExp: true }, '> ', '> a\n> b'],
  ['x-1', { text: '(?<n>\\w)\\-(\\d)', isRegExp: true }, '$20$<n>$$\\n$&$7', '10x$\nx-1$7'],
  ['a\uFFFC\nb', { text: '.+', isRegExp: true }, 'x', 'a\uFFFC\nx'],
])('replaces all in %j for %j, as one step', (text, query, replacement, expected) => {
  const editor = searching(`‸${text}`, query);
  editor.replaceAll(replacement);
  expect(editor.getText()).toBe(expected);
  editor.undo();
  expect(editor.getText()).toBe(text);
});

it('replaces the selection only if it is a hit', () => {
  const editor = searching('‸b‸ a', { text: 'a' });
  expect([editor.replaceHit('x'), editor.find(), editor.replaceHit('x')]).toEqual([
    false,
    true,
    true,
  ]);
  expect(shown(editor)).toBe('b x‸');
});

it('moves on from an empty hit', () => {
  const editor = searching('‸a\nb', { text: '$', isRegExp: true });
  expect(after(editor, 'find-again', 'find-again')).toBe('a\nb‸');
});

it('does nothing for an empty query, a bad pattern or a locked text', () => {
  const editor = searching('‸a(', { text: '' });
  expect([editor.find(), editor.replaceAll('x')]).toEqual([false, 0]);
  editor.searchQuery = { text: '(', isRegExp: true };
  expect([editor.find(), editor.searchStatus.problem]).toEqual([
    false,
    'Bad pattern: unterminated group',
  ]);
  expect(() => editor.replaceAll('x')).toThrow('Bad pattern');
  editor.searchQuery = { text: 'a' };
  editor.lock();
  expect([editor.find(), editor.replaceAll('x'), editor.getText()]).toEqual([true, 0, 'a(']);
});

it('finds in slices what it would find at once, and only for the latest query', async () => {
  const editor = searching(`‸${'aaaaaaaaaaaa word\n'.repeat(70_000)}`, { text: 'word' });
  const outdated = editor.find();
  editor.searchQuery = { text: 'aaaaa' };
  expect([await outdated, await editor.find(), editor.searchStatus.count]).toEqual([
    false,
    true,
    140_000,
  ]);
  const replaced = editor.replaceAll('');
  editor.insert('!');
  await expect(replaced).rejects.toThrow('nothing was replaced');
});

it('refuses more than a million hits', async () => {
  const editor = searching(`‸${'a'.repeat(1_000_001)}`, { text: 'a' });
  expect([await editor.find(), editor.searchStatus.problem]).toEqual([
    false,
    'Over a million matches',
  ]);
});
