import { Files, Stores } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import {
  claimRecoverable,
  claimSessionDocument,
  Formats,
  listSessionJournals,
  SessionMember,
} from '../../index.js';
import { afterCrash } from '../../testing/crash.js';
import {
  addState,
  appWith,
  describeMachine,
  Machine,
  machineFormat,
  readMachine,
} from '../../testing/formats.js';

/** Only its bytes tell this format, and it keeps a remark that the editor cannot show. */
const format = machineFormat({
  test: ({ text }) => text.startsWith('#'),
  read(board, file) {
    const [remark, text] = file.text.split('\n');
    file.keep({ remark });
    readMachine(board, { text });
  },
  write: (board, { kept }) => `${kept?.remark}\n${describeMachine(board)}`,
});

async function crash(editor, ...formats) {
  expect(await editor.autosave()).toBe(true);
  await editor.app.idle();
  const app = await afterCrash(editor.app);
  for (const each of formats) app.get(Formats).add(each);
  return new Machine({ app });
}

async function recovered(editor, ...formats) {
  const next = await crash(editor, ...formats);
  const [document] = await claimRecoverable(next.app);
  expect(await document.loadInto(next)).toBe(true);
  next.attachFile(document.file);
  return next;
}

async function resumed(editor) {
  const next = await crash(editor, format);
  const [id] = (await listSessionJournals(next.app)).get('session');
  const document = await claimSessionDocument(next.app, id);
  next.attachFile(document.file);
  expect(await document.resumeIn(next, 'session')).toBe(true);
  return next;
}

const contentOf = async ({ app, path }) =>
  new TextDecoder().decode((await app.get(Files).read(path)).bytes);

describe('after a crash', () => {
  it('Save keeps the format, and what the format kept', async () => {
    const editor = await appWith(format).open('/a.mdraw', '#mine\na b;a>b');
    addState(editor, 'c');
    const next = await recovered(editor, format);
    await next.saveFile();
    expect(await contentOf(next)).toBe('#mine\na b c;a>b');
  });

  it('the edits of a large document fit, though a second read would give other ids', async () => {
    const names = Array.from({ length: 1500 }, (_, index) => `s${index}`);
    const editor = await appWith(format).open('/a.fsm', `#\n${names.join(' ')};`);
    expect(editor.takeSnapshot().size).toBeGreaterThan(262_144);
    editor.delete(editor.snips.slice(1));
    expect(describeMachine(await recovered(editor, format))).toBe(`${names[0]};`);
  });

  it('the work returns without the format, and the file is safe from Save', async () => {
    const editor = await appWith(format).open('/a.fsm', '#mine\na;');
    addState(editor, 'b');
    const next = await recovered(editor);
    expect(describeMachine(next)).toBe('a b;');
    await expect(next.saveFile()).rejects.toThrow('Its format cannot be written');
    next.app.get(Formats).add(format);
    await next.saveFile();
    expect(await contentOf(next)).toBe('#mine\na b;');
  });

  it('a journal whose kept data is damaged does not pass for whole', async () => {
    const editor = await appWith(format).open('/a.fsm', '#mine\na;');
    addState(editor, 'b');
    const next = await crash(editor, format);
    const store = next.app.get(Stores).open('recovery');
    const holders = [...(await store.entries())].filter(([, { json }]) => json.includes('#mine'));
    expect(holders.map(([key]) => key)).toEqual([expect.stringMatching(/snapshot\/0\/kept$/)]);
    await store.write([[holders[0][0], { ...holders[0][1], sum: 0 }]]);
    expect(await (await claimRecoverable(next.app))[0].loadInto(next)).toBe(false);
  });
});

it('outlives two hot exits, with its history', async () => {
  const editor = await appWith(format).open('/a.txt', '#mine\na;');
  SessionMember.of(editor, 'session');
  addState(editor, 'b');
  addState(editor, 'c');
  const next = await resumed(await resumed(editor));
  next.undo();
  await next.saveFile();
  expect(await contentOf(next)).toBe('#mine\na b;');
});

it('restores a backup in its format, as unsaved work', async () => {
  const { open, read, answers } = appWith(machineFormat());
  const editor = await open('/a.fsm', 'a b;a>b');
  editor.delete(editor.snips);
  await editor.saveFile();
  expect(await read('/a.fsm~')).toBe('a b;a>b');
  answers.push('restore');
  await editor.runCommand('restore-backup');
  expect([describeMachine(editor), editor.isModified]).toEqual(['a b;a>b', true]);
  await editor.saveFile();
  expect(await read('/a.fsm')).toBe('a b;a>b');
});
