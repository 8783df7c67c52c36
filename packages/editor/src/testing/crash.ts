import { Stores, type Application } from 'mortise/core';
import { claimRecoverable } from '../index.js';
import { testApp } from './set-up.js';

/** A new application with what `app` has stored so far, as after a crash. */
export async function afterCrash(app: Application) {
  const next = testApp().app;
  for (const name of ['recovery', 'files']) {
    await next
      .get(Stores)
      .open(name)
      .write(await app.get(Stores).open(name).entries());
  }
  return next;
}

/** Crashes, and loads the one document that can be recovered into a new editor of a class. */
export async function recoverAfterCrash(app: Application, EditorClass) {
  const next = await afterCrash(app);
  const [document, ...others] = await claimRecoverable(next);
  if (!document || others.length > 0) throw new Error('Expected one document to recover.');
  const editor = new EditorClass({ app: next });
  const isWhole = await document.loadInto(editor);
  editor.markSaved();
  editor.dispose();
  return { document, editor, isWhole };
}
