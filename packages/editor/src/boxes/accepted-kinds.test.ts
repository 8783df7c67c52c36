import { Autosaver, compose, UserError } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { CustomEdges, EdgeSnip, Graph } from '../graph.js';
import {
  AcceptedKinds,
  BoxEditors,
  createSnipTool,
  ImageSnip,
  moveText,
  ShapeSnip,
  SnipKinds,
  StandardPasteboard,
  StringSnip,
} from '../index.js';
import { recoverAfterCrash } from '../testing/crash.js';
import { boardWith, contentOf, drag, PNG, RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

class State extends ShapeSnip {
  static kind = 'test:state';
}

const picky = (Base) =>
  class extends compose(Base, AcceptedKinds) {
    accepted = [State];

    shouldAcceptKind(kind) {
      return this.accepted.includes(kind);
    }
  };

const OpenBoard = compose(StandardPasteboard, Graph);
const [Board, Text] = [picky(OpenBoard), picky(RichText)];
const REFUSAL = 'Nothing was inserted: items such as “Rectangle: x” do not go here.';
const messages = (errors) => errors.map((error) => error instanceof UserError && error.message);

describe.each([
  ['a pasteboard', Board, OpenBoard, 'insert', (board) => board.snips],
  ['a text', Text, RichText, 'insertSnip', (text) => text.getSnips().map(({ snip }) => snip)],
])('%s that takes only states', (_name, Class, Open, insert, snipsOf) => {
  const labels = (editor) => snipsOf(editor).map(({ data }) => data.label);

  /** An editor, and one without the mixin that holds a state and a shape. */
  function setUp() {
    const { app, errors } = testApp();
    const open = new Open({ app });
    open[insert](new State({ label: 's' }));
    open[insert](new ShapeSnip({ label: 'x' }));
    return { editor: new Class({ app }), open, errors };
  }

  /** A new application meets the kind in a file before any state is inserted. */
  class Knowing extends Class {
    constructor(options) {
      super(options);
      this.app.get(SnipKinds).add(State);
    }
  }

  async function run(editor, ...commands) {
    let result;
    for (const command of commands) result = await editor.runCommand(command);
    return result;
  }

  it("refuses a program's other snips by its result alone", () => {
    const { editor, errors } = setUp();
    expect([editor[insert](new State()), editor[insert](new ShapeSnip())]).toEqual([true, false]);
    expect([snipsOf(editor).length, errors]).toEqual([1, []]);
  });

  it('refuses a paste whole, says why, and leaves it on the clipboard', async () => {
    const { editor, open, errors } = setUp();
    await run(open, 'select-all', 'cut');
    expect(await run(editor, 'paste')).toBe(false);
    expect([editor.isModified, messages(errors)]).toEqual([false, [REFUSAL]]);
    await run(open, 'paste');
    expect(labels(open)).toEqual(['s', 'x']);
  });

  it('tells of a dropped image, which takes time to read', async () => {
    const { editor, errors } = setUp();
    const images = [new Blob([PNG], { type: 'image/png' })];
    expect(await editor.insertClipping({ text: '', images })).toBe(false);
    expect(editor[insert](new ShapeSnip())).toBe(false);
    expect(messages(errors)).toEqual([expect.stringContaining('“Image”')]);
  });

  it('has no commands for other kinds, for as long as it refuses them', () => {
    const { editor } = setUp();
    const inserts = () =>
      editor.commands.list().filter((name) => /^insert-.*(box|image)/.test(name));
    expect(inserts()).toEqual([]);
    editor.accepted = [ImageSnip];
    expect(inserts()).toEqual(['insert-image']);
  });

  it('keeps, edits, saves and recovers the other kinds in a file', async () => {
    const { editor, open, errors } = setUp();
    editor.loadBytes(open.toBytes());
    open.markSaved();
    open.dispose();
    expect(contentOf(editor)).toEqual(contentOf(open));
    expect(snipsOf(editor)[1].update({ label: 'y' })).toBe(true);
    await run(editor, 'select-all', 'delete-selection', 'undo');
    await editor.app.get(Autosaver).flush();
    const { editor: recovered } = await recoverAfterCrash(editor.app, Knowing);
    const reopened = new Open({ app: editor.app });
    reopened.loadBytes(editor.toBytes());
    expect([editor, reopened, recovered].map((each) => labels(each).join(''))).toEqual([
      'sy',
      'sy',
      'sy',
    ]);
    expect(errors).toEqual([]);
  });

  it('takes back what was cut from it, but no second copy', async () => {
    const { editor, open, errors } = setUp();
    editor.loadBytes(open.toBytes());
    expect(await run(editor, 'select-all', 'cut', 'paste')).toBe(true);
    expect([labels(editor), errors]).toEqual([['s', 'x'], []]);
    expect(await run(editor, 'paste')).toBe(false);
    await run(editor, 'undo', 'undo');
    editor.setSelection?.(0);
    expect(await run(editor, 'paste')).toBe(false);
    expect([labels(editor), messages(errors)]).toEqual([
      ['s', 'x'],
      [REFUSAL, REFUSAL],
    ]);
  });
});

describe('a pasteboard', () => {
  const offered = (board) => [...board.tools.all.keys()].join(' ');
  const press = (board, key) => board.handleKey({ key, code: `Key${key.toUpperCase()}` });

  it('offers only the tools, with their commands and keys, that make its kinds', () => {
    const [board] = boardWith('', Board);
    const tool = (snipKind, key) => ({ label: key, key, icon: '', snipKind, create: () => null });
    board.tools.add('state', createSnipTool(tool(State, 's')));
    board.tools.add('note', createSnipTool(tool(StringSnip, 'n')));
    expect(offered(board)).toBe('select hand state');
    expect(board.commands.list().filter((name) => /^link|.-tool$/.test(name))).toEqual([
      'apply-tool',
      'hand-tool',
      'select-tool',
      'state-tool',
    ]);
    expect([...'ratns'].map((key) => press(board, key))).toEqual([
      false,
      false,
      false,
      false,
      true,
    ]);
    expect(() => (board.tools.current = 'ellipse')).toThrow('no tool called "ellipse"');
    board.accepted = [EdgeSnip, StringSnip];
    expect([offered(board), board.tools.current]).toEqual(['select hand text link note', 'select']);
  });

  it('refuses pasted text, and to duplicate what a file has brought', () => {
    const { app, errors } = testApp();
    const board = new Board({ app });
    board.loadBytes(boardWith('x')[0].toBytes());
    board.select(board.snips);
    expect([board.runCommand('duplicate'), board.insertClipping({ text: 'hi' })]).toEqual([
      false,
      false,
    ]);
    expect(messages(errors)).toEqual([REFUSAL, expect.stringContaining('“Text: hi”')]);
  });

  it('draws no edge of a kind that it refuses', () => {
    const [board] = boardWith('', compose(Board, CustomEdges));
    const [a, b] = [new State(), new State()];
    board.insertAll([{ snip: a }, { snip: b, x: 300 }]);
    board.tools.current = 'link';
    const { marks } = drag(board, [
      [20, 20],
      [320, 20],
    ]);
    expect([marks, board.getEdges()]).toEqual([[a], []]);
  });
});

describe('a text', () => {
  function textWithShape(app) {
    const text = new RichText({ app, text: 'a\nb' });
    text.insertSnip(new ShapeSnip({ label: 'x' }), { position: 1 });
    return text;
  }

  it('leaves the original where it was when a move is refused', () => {
    const { app } = testApp();
    const source = textWithShape(app);
    expect(moveText(source, { range: { from: 0, to: 2 }, into: new Text({ app }) })).toBe(false);
    expect(source.getText()).toBe('a\uFFFC\nb');
  });

  it("lets a file's snip move within it", () => {
    const { app, errors } = testApp();
    const text = new Text({ app });
    text.loadBytes(textWithShape(app).toBytes());
    const changes = [
      { from: 1, to: 2 },
      { from: 4, insert: '\uFFFC' },
    ];
    text.dispatch({ changes, userEvent: 'move.drop' });
    expect([text.getSnips().map(({ position }) => position), errors]).toEqual([[3], []]);
  });

  it('says so when it is a new box that refuses the paste, and no empty box results', async () => {
    const { app, errors } = testApp();
    app.get(BoxEditors).add('text', Text);
    const source = textWithShape(app);
    source.runCommand('select-all');
    await source.runCommand('copy');
    const board = new StandardPasteboard({ app });
    expect([await board.runCommand('paste'), messages(errors)]).toEqual([false, [REFUSAL]]);
  });
});
