import { expect, it } from 'vitest';
import { Application, Stores } from 'mortise/core';
import { listRecoverable, StandardText } from 'mortise/editor';

async function typed() {
  const app = new Application({ name: 'Test' });
  const editor = new StandardText({ app });
  for (const key of 'abc') {
    editor.insert(key);
    await editor.autosave();
  }
  return { app, editor, store: app.get(Stores).open('recovery') };
}

async function recover({ app, editor }) {
  editor.dispose();
  await new Promise((resolve) => setImmediate(resolve));
  const [found] = await listRecoverable(app);
  const next = new StandardText({ app });
  return [await found.recoverInto(next), next.getText(), next.isModified];
}

it('recovers unsaved edits, but not those of a live editor', async () => {
  const context = await typed();
  expect(await listRecoverable(context.app)).toEqual([]);
  expect(await recover(context)).toEqual([true, 'abc', true]);
});

it('recovers the sound prefix of a damaged journal', async () => {
  const context = await typed();
  const [key, record] = [...(await context.store.entries('data/'))].at(-1);
  await context.store.write([[key, { ...record, json: '[]' }]]);
  expect(await recover(context)).toEqual([false, 'ab', true]);
});

it('drops the journal once the document is saved', async () => {
  const { editor, store } = await typed();
  await editor.saveFileAs('/a.txt');
  await editor.autosave();
  expect((await store.entries()).size).toBe(0);
});
