import { EditorState } from '@codemirror/state';
import { Stores } from 'mortise/core';
import { defineFormat, Formats, StandardText, TextEditor } from 'mortise/editor';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  addState,
  appWith,
  describeMachine,
  gate,
  Machine,
  machineFormat,
  readMachine,
} from '../../testing/formats.js';

afterEach(() => vi.useRealTimers());

const encode = (text) => new TextEncoder().encode(text);

/** A machine that is open, and whose next read waits at a gate. */
async function withSlowRevert() {
  const slow = gate();
  const files = [];
  const read = async (board, file) => {
    if (files.push(file) > 1) await slow.pass();
    readMachine(board, file);
  };
  const context = appWith(machineFormat({ read }));
  const editor = await context.open('/a.fsm', 'a b;a>b');
  await context.write('/b.fsm', 'c;');
  return { ...context, editor, slow, files };
}

describe('a file in a declared format', () => {
  it('opens unmodified, with its edges, no history and no journal', async () => {
    const { app, open, errors } = appWith(machineFormat());
    const editor = await open('/a.FSM', 'a b c;a>b b>c c>c');
    expect(describeMachine(editor)).toBe('a b c;a>b b>c c>c');
    expect(editor).toMatchObject({ label: 'a.FSM', isModified: false, isUndoable: false });
    expect(app.get(Formats).findFor(editor).name).toBe('machine');
    await app.idle();
    expect([(await app.get(Stores).open('recovery').entries()).size, errors]).toEqual([0, []]);
  });

  it('is not cut down by the rules for edits, nor mixed with what a new document has', async () => {
    class Strict extends Machine {
      constructor(options) {
        super(options);
        addState(this, 'start');
      }
      canLink() {
        return false;
      }
    }
    const editor = await appWith(machineFormat()).open('/a.fsm', 'a b;a>b', Strict);
    expect(describeMachine(editor)).toBe('a b;a>b');
  });

  it.each([
    ['changeFilter', ({ newDoc }) => newDoc.length < 4],
    ['transactionFilter', (made) => (made.newDoc.length < 4 ? made : [])],
  ])("is not cut down by an extension's %s", async (facet, filter) => {
    class Short extends StandardText {
      constructor(options) {
        super(options);
        this.addExtension(EditorState[facet].of(filter));
      }
    }
    const read = (editor, { text }) => void editor.insert(text);
    const editor = await appWith(machineFormat({ editor: TextEditor, read })).open(
      '/a.fsm',
      'hello',
      Short,
    );
    editor.insert('!');
    expect(editor.getText()).toBe('hello');
  });

  it('is an empty document if it is empty', async () => {
    const { open, read } = appWith(machineFormat({ test: () => false }));
    const editor = await open('/a.fsm', '');
    addState(editor, 'a');
    await editor.saveFile();
    expect(await read('/a.fsm')).toBe('a;');
  });

  it('stays plain if it is empty, beside a format that imports some files of its extension', async () => {
    const imports = {
      extensions: ['txt'],
      editor: TextEditor,
      test: () => false,
      write: undefined,
    };
    const { open, read } = appWith(machineFormat(imports));
    const editor = await open('/a.txt', '', StandardText);
    editor.insert('x');
    expect([await editor.saveFile(), await read('/a.txt')]).toEqual([true, 'x']);
  });

  it('reverts, and follows a change made elsewhere', async () => {
    const { open, write } = appWith(machineFormat());
    const editor = await open('/a.fsm', 'a b;a>b');
    addState(editor, 'c');
    await editor.revertFile();
    expect(describeMachine(editor)).toBe('a b;a>b');
    await write('/a.fsm', 'x y;y>x');
    await editor.checkFile();
    expect([describeMachine(editor), editor.isModified]).toEqual(['x y;y>x', false]);
  });

  it('gives each warning once', async () => {
    const read = (_board, file) => ['Odd.', 'Odd.', 'Old.'].forEach(file.warn);
    const { open, messages } = appWith(machineFormat({ read }));
    await (await open('/a.fsm', ';')).revertFile();
    expect(messages()).toEqual(['“a.fsm”: Odd.', '“a.fsm”: Old.']);
  });

  it('is refused if it holds another kind of content', async () => {
    const { open } = appWith(machineFormat({ read: (_board, file) => file.requireKind('text') }));
    await expect(open('/a.fsm', ';')).rejects.toThrow('It holds a text, not a pasteboard.');
  });
});

describe('a read that does not end well', () => {
  it('names the cause, and leaves content, file, history and format', async () => {
    const read = (board, file) => {
      addState(board, 'half');
      file.warn('Never shown.');
      JSON.parse(file.text);
    };
    const broken = machineFormat({ name: 'json', label: 'JSON', extensions: ['json'], read });
    const context = appWith(machineFormat(), broken);
    const editor = await context.open('/a.fsm', 'a;');
    addState(editor, 'b');
    await context.write('/b.json', '{');
    await expect(editor.loadFile('/b.json')).rejects.toThrow(
      /^“b.json” could not be opened. It cannot be read in the format “JSON”. .*JSON/,
    );
    expect(editor).toMatchObject({ label: 'a.fsm', isModified: true, isUndoable: true });
    await editor.saveFile();
    expect([await context.read('/a.fsm'), context.errors]).toEqual(['a b;', []]);
  });

  it('gives way to an edit made meanwhile', async () => {
    const { editor, slow } = await withSlowRevert();
    const loading = editor.loadFile('/b.fsm');
    await slow.reached;
    addState(editor, 'new');
    slow.open();
    await expect(loading).rejects.toThrow('edited meanwhile');
    expect([describeMachine(editor), editor.label]).toEqual(['a b new;a>b', 'a.fsm']);
  });

  it('can be cancelled, though it ignores its signal', async () => {
    const { editor, slow, progress, files, errors } = await withSlowRevert();
    vi.useFakeTimers();
    const loading = editor.loadFile('/b.fsm');
    await slow.reached;
    await vi.advanceTimersByTimeAsync(300);
    progress[0].cancel();
    expect([await loading, files[1].signal.aborted, progress[0].isOpen]).toEqual([
      false,
      true,
      false,
    ]);
    slow.open();
    await vi.advanceTimersByTimeAsync(0);
    expect([describeMachine(editor), files[0].signal.aborted, errors]).toEqual([
      'a b;a>b',
      false,
      [],
    ]);
  });

  it('stops when its editor goes', async () => {
    const { editor, slow, files } = await withSlowRevert();
    const loading = editor.loadFile('/b.fsm');
    await slow.reached;
    editor.dispose();
    expect([await loading, files[1].signal.aborted]).toEqual([false, true]);
  });
});

describe('which format reads a file', () => {
  const named = (name, rest) =>
    defineFormat({
      name,
      label: name,
      editor: TextEditor,
      read: (editor) => editor.insert(name),
      ...rest,
    });
  const formats = [
    named('long', { extensions: ['a.json'] }),
    named('short', { extensions: ['.JSON'] }),
    named('magic', { extensions: ['rkt'], test: ({ text }) => text.startsWith('#magic') }),
    named('export', { extensions: ['html'], read: undefined, write: () => '' }),
    machineFormat(),
  ];

  it.each([
    ['x.json', '1', 'short'],
    ['x.a.json', '1', 'long'],
    ['x.rkt', '#magic', 'magic'],
    ['x.rkt', '\ufeff#magic', 'magic'],
    ['x.txt', '#magic', 'magic'],
    ['x.json', '#magic', 'magic'],
    ['x.rkt', 'plain', 'plain'],
    ['x.html', 'plain', 'plain'],
    ['x.fsm', 'plain', 'plain'],
  ])('reads %s holding %j as %s', async (name, content, expected) => {
    const editor = await appWith(...formats).open(`/${name}`, content, StandardText);
    expect(editor.getText()).toBe(expected);
  });

  it('leaves a Mortise document to the editor, whatever its name', async () => {
    const { app, open, read } = appWith(machineFormat());
    const source = new Machine({ app });
    addState(source, 'a');
    const editor = await open('/a.fsm', new TextDecoder().decode(source.toBytes()));
    await editor.saveFile();
    expect(describeMachine(editor)).toBe('a;');
    expect(await read('/a.fsm')).toContain('mortise-document');
  });

  it('opens other files though one test throws', async () => {
    const faulty = named('faulty', { extensions: ['x'], test: ({ text }) => JSON.parse(text) });
    const { open, errors } = appWith(faulty);
    expect((await open('/a.txt', 'plain', StandardText)).getText()).toBe('plain');
    expect(errors).toEqual([expect.any(SyntaxError)]);
  });
});

describe('declaring', () => {
  it.each([
    [{ name: '' }, 'needs a name'],
    [{ label: undefined }, 'needs a label'],
    [{ extensions: 'fsm' }, 'a list of extensions'],
    [{ extensions: ['*.fsm'] }, 'a list of extensions'],
    [{ editor: undefined }, 'the class or mixin'],
    [{ read: undefined, write: undefined }, 'read, write or load'],
    [{ write: undefined, isDefault: true }, 'as it is the default'],
    [{ shouldSave: () => true }, 'needs a test'],
  ])('refuses %o', (fault, message) => {
    expect(() => machineFormat(fault)).toThrow(message);
  });

  it('refuses a second format of one name, until the first is removed', () => {
    const formats = appWith().app.get(Formats);
    const remove = formats.add(machineFormat());
    expect(() => formats.add(machineFormat())).toThrow('already a format called "machine"');
    remove();
    expect(() => formats.add(machineFormat())).not.toThrow();
  });

  it('lets a program read and write bytes, without files or an application', async () => {
    const editor = new Machine();
    const [formats, format] = [editor.app.get(Formats), machineFormat()];
    expect(await formats.read(editor, format, encode('a b;b>a'))).toBe(true);
    addState(editor, 'c');
    editor.lock();
    expect(await formats.write(editor, format)).toEqual(encode('a b c;b>a'));
    expect([editor.isModified, editor.path, formats.findFor(editor)]).toEqual([true, null, null]);
    await expect(formats.write(new TextEditor(), format)).rejects.toThrow('not for a TextEditor');
  });
});
