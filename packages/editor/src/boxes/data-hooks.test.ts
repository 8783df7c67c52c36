import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { Graph } from '../graph.js';
import { DataHooks, prepareUpdates, ShapeSnip, StandardPasteboard, StringSnip } from '../index.js';
import { boardWith, drag, RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

/** Logs each hook with the label that the snip has at that moment, and refuses the label "no". */
const logging = (Base) =>
  class extends compose(Base, DataHooks) {
    log = [];
    refused = 'no';

    canChangeData(change) {
      this.#note('can', change);
      return change.data.label !== this.refused;
    }

    onChangeData(change) {
      this.#note('on', change);
    }

    afterChangeData(change) {
      this.#note('after', change);
    }

    #note(hook, { snip, before, data, origin }) {
      this.log.push(`${hook} ${before.label}>${data.label} at ${snip.data.label} by ${origin}`);
    }
  };

const heard = (from, to, origin) => [
  `can ${from}>${to} at ${from} by ${origin}`,
  `on ${from}>${to} at ${from} by ${origin}`,
  `after ${from}>${to} at ${to} by ${origin}`,
];

const Board = logging(compose(StandardPasteboard, Graph));

describe.each([
  ['a pasteboard', Board, (board, snip) => board.insert(snip), 'resize'],
  ['a text', logging(RichText), (text, snip) => text.insertSnip(snip), 'resizeSnip'],
])('in %s', (_name, Class, insert, resize) => {
  function setUp(Editor = Class) {
    const editor = new Editor({ app: testApp().app });
    const snips = [new ShapeSnip({ label: 'a' }), new ShapeSnip({ label: 'z' })];
    for (const snip of snips) insert(editor, snip);
    return [editor, ...snips];
  }

  it('hears of an update, its undo and its redo', () => {
    const [editor, snip] = setUp();
    snip.update({ label: 'b' });
    editor.undo();
    editor.redo();
    expect(editor.log).toEqual([
      ...heard('a', 'b', 'program'),
      ...heard('b', 'a', 'undo'),
      ...heard('a', 'b', 'redo'),
    ]);
  });

  it('refuses an update or an undo, and changes nothing', () => {
    const [editor, snip] = setUp();
    snip.update({ label: 'b' });
    const { revision } = editor;
    expect(snip.update({ label: 'no' })).toBe(false);
    editor.refused = 'a';
    expect([editor.undo(), snip.data.label, editor.revision]).toEqual([false, 'b', revision]);
  });

  it('changes several snips as one edit, and leaves no trace if one is refused', () => {
    const [editor, a, z] = setUp();
    const relabel = (first, second) =>
      prepareUpdates(editor, [
        [a, { label: first }],
        [z, { label: second }],
      ])({ origin: 'user' });
    const now = () => [a.data.label, z.data.label, editor.isModified, editor.isRedoable];
    editor.markSaved();
    expect([relabel('b', 'y'), now()]).toEqual([true, ['b', 'y', true, false]]);
    editor.undo();
    expect([relabel('b', 'no'), now()]).toEqual([false, ['a', 'z', false, true]]);
    expect([relabel('a', 'z'), now()]).toEqual([true, ['a', 'z', false, true]]);
  });

  it('says nothing of inserting, resizing, deleting and loading', () => {
    const [editor, snip] = setUp();
    editor[resize](snip, { width: 300, height: 200 });
    editor.runCommand('select-all');
    editor.runCommand('delete-selection');
    while (editor.undo());
    while (editor.redo());
    editor.loadBytes(editor.toBytes());
    expect(editor.log).toEqual([]);
  });

  it('tells a change of data from one of size, when both are read from storage', () => {
    const [editor, snip] = setUp();
    const copy = new Class({ app: editor.app });
    copy.loadBytes(editor.toBytes());
    editor.edited.listen(({ change }) => copy.applyChange(copy.readChange(change.toJSON())));
    editor[resize](snip, { width: 300, height: 200 });
    snip.update({ label: 'b' });
    expect(copy.log).toEqual(heard('a', 'b', 'program'));
  });

  it("hears of a search's replacement", async () => {
    const [editor] = setUp();
    editor.searchQuery = { text: 'z' };
    await editor.replaceAll('y');
    expect(editor.log.at(-1)).toMatch(/^after z>y at y/);
  });

  it('joins what an after-hook edits to the undo step, and keeps a veto whatever a subclass says', () => {
    class Twinning extends Class {
      canChangeData() {
        return true;
      }

      afterChangeData(change) {
        expect([change.isOf(ShapeSnip), change.isOf(StringSnip)]).toEqual([true, false]);
        if (change.snip === first) second.update({ label: change.data.label });
      }
    }
    const [editor, first, second] = setUp(Twinning);
    expect([first.update({ label: 'no' }), first.update({ label: 'b' })]).toEqual([false, true]);
    expect(second.data.label).toBe('b');
    editor.undo();
    expect([first.data.label, second.data.label]).toEqual(['a', 'z']);
  });
});

it('hears of a style command for each snip, and one veto stops it for all', () => {
  const [board, a, b] = boardWith('ab', Board);
  board.select([a, b]);
  board.runCommand('set-fill', 'red');
  expect(board.log.filter((line) => line.startsWith('after'))).toEqual([
    'after a>a at a by user',
    'after b>b at b by user',
  ]);
  board.refused = 'b';
  expect(board.runCommand('set-fill', 'blue')).toBe(false);
  expect([a.data.fill, b.data.fill]).toEqual(['red', 'red']);
  expect(board.tools.styleFor(ShapeSnip)).toEqual({ fill: 'red' });
});

it('sets the arrowheads of all selected edges, or of none', () => {
  const [board, a, b] = boardWith('ab', Board);
  const edges = ['yes', 'no'].map((label) => board.link(a, b, { label }));
  board.select(edges);
  expect(board.runCommand('set-arrowheads', 'both')).toBe(false);
  expect(edges.map(({ data }) => data.arrowheads)).toEqual(['end', 'end']);
});

it('hears once of an edge that is dragged into a bend', () => {
  const [board, a, b] = boardWith('ab', Board);
  const edge = board.link(a, b, { label: 'e' });
  drag(board, [
    [150, 25],
    [150, 60],
    [150, 90],
  ]);
  expect([edge.data.bend === 0, board.log]).toEqual([false, heard('e', 'e', 'program')]);
});
