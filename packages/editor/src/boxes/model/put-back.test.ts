import { beforeEach, expect, it } from 'vitest';
import { StringSnip } from '../../index.js';
import { box, RichText } from '../../testing/drawings.js';

let editor;

const spelt = () => editor.toOutline().replaceAll(/Text(: | box\s+)/g, '');

const put = (insert, userEvent = 'input.type.compose.start') =>
  editor.dispatch({ changes: { from: editor.length, insert }, userEvent });

beforeEach(() => {
  editor = new RichText({ text: 'a\nb\nb' });
  editor.insertSnip(new StringSnip({ text: 'three' }), { position: 5 });
  editor.insertSnip(new StringSnip({ text: 'two' }), { position: 3 });
  editor.insertSnip(box(editor.app, 'one'), { position: 1 });
});

it('gives a deleted line its snips each time that it is put back, and undoes', () => {
  editor.delete(0, 3);
  put('\na\uFFFC');
  put('\na\uFFFC');
  expect(spelt()).toBe('b[two]\nb[three]\na[one]\na[one]');
  for (let step = 0; step < 3; step++) editor.undo();
  expect(spelt()).toBe('a[one]\nb[two]\nb[three]');
});

it('copies the snips of a line that is in the text just once', () => {
  put('\na\uFFFC');
  put('\nb\uFFFC');
  expect(spelt()).toBe('a[one]\nb[two]\nb[three]\na[one]\nb\uFFFC');
});

it("adds none to text from the clipboard or a program's", () => {
  editor.delete(0, 3);
  put('a\uFFFC', 'input.paste');
  editor.insert('a\uFFFC');
  expect(editor.getSnips()).toHaveLength(2);
});
