import fc from 'fast-check';
import { allowsAsync, compose } from 'mortise/core';
import { defineFormat, Formats, StandardText, Styled } from 'mortise/editor';
import { describe, expect, it } from 'vitest';
import { RichText } from '../../testing/drawings.js';
import {
  addState,
  appWith,
  describeMachine,
  gate,
  Machine,
  machineFormat,
  readMachine,
  RED,
} from '../../testing/formats.js';

const labelsOf = ({ filters }) => filters.map(({ label }) => label);

describe('saving', () => {
  it('keeps the format, and Save As follows the name', async () => {
    const { open, read } = appWith(machineFormat());
    const editor = await open('/a.fsm', 'a b;a>b');
    addState(editor, 'c');
    await editor.saveFile();
    expect([await read('/a.fsm'), editor.isModified]).toEqual(['a b c;a>b', false]);
    await editor.saveFileAs('/b.mdraw');
    await editor.saveFile();
    expect(await read('/b.mdraw')).toContain('mortise-document');
    await editor.saveFileAs('/c.fsm');
    expect(await read('/c.fsm')).toBe('a b c;a>b');
  });

  it('offers the default format for a new document, and otherwise its own', async () => {
    for (const [isDefault, name, labels] of [
      [true, 'Untitled.fsm', ['Machine', 'Mortise document', 'All files']],
      [false, 'Untitled.mdraw', ['Mortise document', 'Machine', 'All files']],
    ]) {
      const { app, requests } = appWith(machineFormat({ isDefault }));
      await new Machine({ app }).saveFile();
      expect([requests[0].name, labelsOf(requests[0])]).toEqual([name, labels]);
    }
  });

  it('writes one revision, whatever is done while it takes its time', async () => {
    const edits = fc.array(fc.constantFrom('add', 'undo', 'delete'), { maxLength: 6 });
    const property = fc.asyncProperty(edits, async (steps) => {
      const slow = gate();
      const write = (board) => slow.pass().then(() => describeMachine(board));
      const { open, read } = appWith(machineFormat({ write }));
      const editor = await open('/a.fsm', 'a b;a>b');
      addState(editor, 'c');
      const { revision } = editor;
      const saving = editor.saveFile();
      await slow.reached;
      for (const step of steps) {
        if (step === 'add') addState(editor, 'x');
        else if (step === 'undo') editor.undo();
        else editor.delete(editor.snips.slice(0, 1));
      }
      slow.open();
      await saving;
      expect(await read('/a.fsm')).toBe('a b c;a>b');
      expect(editor.isModified).toBe(editor.revision !== revision);
      editor.dispose();
    });
    await fc.assert(property, { seed: 15, numRuns: 25 });
  });

  it.each([
    [{ write: () => Promise.reject(new Error('No start state.')) }, 'No start state.'],
    [{ write: () => ({}) }, 'neither a string nor a Uint8Array'],
    [{ write: () => '\ud83d' }, 'half of a character'],
    [{ findLoss: () => JSON.parse('{') }, 'cannot be written in the format “Machine”'],
  ])('leaves the file if the format fails, and Save As still works', async (fault, cause) => {
    const { open, read, paths, requests } = appWith(machineFormat(fault));
    const editor = await open('/a.fsm', 'a;');
    addState(editor, 'b');
    await expect(editor.saveFile()).rejects.toThrow(cause);
    expect([await read('/a.fsm'), editor.isModified]).toEqual(['a;', true]);
    paths.push('/a.mdraw');
    expect([await editor.saveFileAs(), requests[0].name]).toEqual([true, 'a.mdraw']);
  });

  it('never puts another format into the file once its own has been removed', async () => {
    const { app, open, read } = appWith();
    const remove = app.get(Formats).add(machineFormat());
    const editor = await open('/a.fsm', 'a;');
    remove();
    await expect(editor.saveFile()).rejects.toThrow('Save it under another name');
    expect([await read('/a.fsm'), await editor.saveFileAs('/a.mdraw')]).toEqual(['a;', true]);
  });
});

describe('a format that would lose something', () => {
  async function coloured(overrides) {
    const context = appWith(machineFormat(overrides));
    const editor = await context.open('/a.fsm', 'a;');
    addState(editor, 'b', { fill: RED });
    return { ...context, editor };
  }

  it('asks first, and Cancel writes nothing', async () => {
    const { editor, answers, questions, read } = await coloured();
    answers.push(null);
    expect([await editor.saveFile(), await read('/a.fsm')]).toEqual([false, 'a;']);
    expect(questions[0].message).toContain('Colours go.');
  });

  it('leads to a format that loses nothing', async () => {
    const { editor, answers, paths, requests, read } = await coloured();
    answers.push('save-as');
    paths.push('/a.mdraw');
    await editor.saveFile();
    expect([requests[0].name, editor.isModified]).toEqual(['a.mdraw', false]);
    expect(await read('/a.mdraw')).toContain(RED);
  });

  it('leaves the document unsaved, until it fits', async () => {
    const { editor, answers, read, errors } = await coloured();
    answers.push('save');
    expect([await editor.saveFile(), await read('/a.fsm')]).toEqual([true, 'a b;']);
    expect(editor.isModified).toBe(true);
    editor.undo();
    expect(editor.isModified).toBe(true);
    await editor.saveFile();
    expect([await read('/a.fsm'), editor.isModified, errors]).toEqual(['a;', false, []]);
  });

  it('lets the document close once the user has agreed', async () => {
    const { editor, answers } = await coloured();
    answers.push('save', 'save');
    expect(await allowsAsync(editor, 'canClose', { reason: 'close' })).toBe(true);
  });

  it('says so, and does not close, if the loss came after the question', async () => {
    const { open, answers, messages } = appWith(machineFormat());
    const editor = await open('/a.fsm', 'a;');
    addState(editor, 'b');
    editor.onSaveFile = () => void addState(editor, 'c', { fill: RED });
    answers.push('save', null);
    expect(await allowsAsync(editor, 'canClose', { reason: 'close' })).toBe(false);
    expect(messages()).toEqual(['“a.fsm” holds only part of the document. Colours go.']);
  });
});

describe('a format that goes one way', () => {
  it('has an imported file saved elsewhere', async () => {
    const { open, read, answers, paths, requests, questions } = appWith(
      machineFormat({ write: undefined }),
    );
    const editor = await open('/a.fsm', 'a;');
    answers.push('save-as', 'save-as');
    paths.push('/b.fsm', '/a.mdraw');
    expect(await editor.saveFile()).toBe(true);
    expect(questions[0].message).toBe('The format “Machine” can be opened, but not saved.');
    expect([requests[0].name, editor.label]).toEqual(['a.mdraw', 'a.mdraw']);
    expect(await read('/a.fsm')).toBe('a;');
  });

  it('is never what Save writes, if it only exports', async () => {
    const write = (text) => `<p>${text.getText()}`;
    const { app, read } = appWith(
      defineFormat({
        name: 'html',
        label: 'HTML',
        extensions: ['html'],
        editor: StandardText,
        write,
      }),
    );
    await new StandardText({ app, text: '<b>' }).saveFileAs('/a.html');
    expect(await read('/a.html')).toBe('<b>');
  });
});

describe('a format that loads on demand', () => {
  function lazy() {
    const network = { isUp: false, loads: 0 };
    const load = async () => {
      network.loads++;
      if (!network.isUp) throw new TypeError('Failed to fetch');
      return { read: readMachine, write: describeMachine };
    };
    const format = machineFormat({ read: undefined, write: undefined, load, isDefault: true });
    return { ...appWith(format), network };
  }

  it('is fetched when it is needed, again after a failure, and then no more', async () => {
    const { app, open, network, write } = lazy();
    await write('/a.txt', 'plain');
    await new StandardText({ app }).loadFile('/a.txt');
    expect(network.loads).toBe(0);
    await expect(open('/a.fsm', 'a;')).rejects.toThrow(/“Machine” could not be loaded.*fetch/);
    network.isUp = true;
    await (await open('/a.fsm', 'a;')).saveFile();
    expect(network.loads).toBe(2);
  });

  it('does not keep work from being saved while it cannot be fetched', async () => {
    const { app, network, requests, paths, messages, read } = lazy();
    const editor = new Machine({ app });
    addState(editor, 'a');
    await editor.saveFile();
    expect([requests[0].name, editor.isModified]).toEqual(['Untitled.mdraw', true]);
    expect(messages()).toEqual([expect.stringContaining('could not be loaded')]);
    network.isUp = true;
    paths.push('/a.fsm');
    await editor.saveFile();
    expect([requests[1].name, await read('/a.fsm')]).toEqual(['Untitled.fsm', 'a;']);
  });
});

describe('a format that lies under the names of plain files', () => {
  const isBold = (text) =>
    text.getStyleRuns({ from: 0, to: text.length }).some((run) => run.style.bold);
  const shared = defineFormat({
    name: 'bold',
    label: 'Bold',
    extensions: ['rkt', 'scm'],
    editor: Styled,
    test: ({ text }) => text.startsWith('#bold '),
    shouldSave: isBold,
    read(editor, { text }) {
      editor.insert(text.slice(6));
      embolden(editor);
    },
    write: (editor) => `#bold ${editor.getText()}`,
  });
  const embolden = (editor) => editor.changeStyle({ bold: true }, { from: 0, to: editor.length });

  it.each([
    ['RichSaving', RichText],
    ['no RichSaving', compose(StandardText, Styled)],
  ])('is used once the content needs it, and then kept, with %s', async (_, Class) => {
    const { open, read, requests } = appWith(shared);
    const editor = await open('/a.rkt', 'x', Class);
    await editor.saveFile();
    expect(await read('/a.rkt')).toBe('x');
    embolden(editor);
    await editor.saveFile();
    await editor.saveFileAs();
    expect([await read('/a.rkt'), requests[0].name]).toEqual(['#bold x', 'a.rkt']);
    editor.undo();
    await editor.saveFileAs('/b.scm');
    await editor.saveFileAs('/c.txt');
    expect([await read('/b.scm'), await read('/c.txt')]).toEqual(['#bold x', 'x']);
  });

  it('keeps a file that it recognised under any name, with its styles', async () => {
    const { open, read } = appWith(shared);
    const editor = await open('/a.txt', '#bold x', RichText);
    expect(isBold(editor)).toBe(true);
    editor.insert('y');
    await editor.saveFile();
    expect(await read('/a.txt')).toBe('#bold yx');
  });
});
