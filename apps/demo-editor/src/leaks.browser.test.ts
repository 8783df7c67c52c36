import { expect } from 'chai';
import { Files } from 'mortise/core';
import { FrameGroup, Handlers } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { app, painted, useDemo, user } from './testing/running-demo.js';

useDemo();

/** Counts the listeners on the page and on preferences that are added from now on and not removed. */
function countListeners() {
  const live = new Set();
  const preferences = app.get(Preferences);
  const { listen } = preferences;
  preferences.listen = (...args) => {
    const remove = listen.apply(preferences, args);
    live.add(remove);
    return () => live.delete(remove) && remove();
  };
  for (const target of [window, document]) {
    target.addEventListener = (type, listener, options) => {
      if (type !== 'beforeunload') live.add(listener);
      options?.signal?.addEventListener('abort', () => live.delete(listener));
      EventTarget.prototype.addEventListener.call(target, type, listener, options);
    };
    target.removeEventListener = (type, listener, options) => {
      live.delete(listener);
      EventTarget.prototype.removeEventListener.call(target, type, listener, options);
    };
  }
  return () => live.size;
}

async function openAndClose(count) {
  const path = `/${count}.${['txt', 'js', 'rkt', 'mdraw'][count % 4]}`;
  const isDrawing = path.endsWith('mdraw');
  if (!isDrawing) await app.get(Files).write(path, new TextEncoder().encode('(some text)'));
  const handlers = app.get(Handlers);
  const frame = await (isDrawing ? handlers.createFrame({ path }) : handlers.editFile(path));
  frame.show();
  await frame.commands.run('insert-text-box');
  await frame.commands.run('find');
  const views = count % 5 === 0 ? [frame.showNewView(), frame] : [frame];
  await painted();
  frame.editor.markSaved();
  const parts = views.flatMap((view) => [view, view.canvas, view.editor, ...view.editor.nested]);
  for (const view of views) await view.close();
  return parts.map((part) => new WeakRef(part));
}

it('keeps no frame, editor, canvas or listener of 100 closed frames', async function () {
  // Only Chromium lets a page force a collection.
  if (!globalThis.gc) this.skip();
  this.timeout(240_000);
  await user.type('stays');
  // Services start listening at their first use, and live as long as the application.
  for (let count = 0; count < 4; count++) await openAndClose(count);
  const listeners = countListeners();
  const rounds = [];
  for (let count = 4; count < 104; count++) rounds.push(await openAndClose(count));
  await user.type('!');
  await user.click({ role: 'textbox' });
  const alive = () =>
    [...rounds.keys()].filter((round) => rounds[round].some((part) => part.deref()));
  await user.waitFor(async () => {
    // An ordinary collection spares what the engine's own caches hold.
    await globalThis.gc({ type: 'major', execution: 'async', flavor: 'last-resort' });
    // Now and then Chromium's own code (a blink::WebNode) keeps one editable element from the midst
    // of a run. A leak of ours would keep many, or the first or last of a kind.
    const kept = alive();
    return expect(
      kept.length === 1 ? kept.filter((round) => round < 5 || round >= 95) : kept,
    ).to.eql([]);
  });
  expect([rounds.flat().length >= 400, listeners(), app.get(FrameGroup).frames.length]).to.eql([
    true,
    0,
    1,
  ]);
});
