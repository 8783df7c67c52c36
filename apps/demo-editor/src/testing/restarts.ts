import { expect } from 'chai';
import { Exit, type Application } from 'mortise/core';
import { LinkOpener } from 'mortise/editor/diagram';
import { FrameGroup } from 'mortise/frame';
import { startDemo } from '../demo.js';

/** The keys that end the demo, as a reload and as a crash do. Being keys, they can stand in a script. */
export const RESTART_KEYS = { reload: 'Shift-F9', crash: 'F9' };

/** The content of each document that has changes. */
function unsavedIn(app: Application): string[] {
  const editors = new Set(app.get(FrameGroup).frames.map(({ editor }) => editor));
  return [...editors]
    .filter(({ isModified }) => isModified)
    .map((editor) => JSON.stringify([...editor.takeSnapshot().parts]));
}

/** Whatever the monkey types as an address, no tab opens. */
async function startOn(id: string): Promise<Application> {
  const app = await startDemo({ into: document.body, id });
  app.provide(LinkOpener, () => {});
  return app;
}

/** The demo, on storage of its own, which the keys above start again. */
export class RestartingDemo {
  app: Application;
  readonly #ending = new AbortController();
  #wanted: 'reload' | 'crash' | null = null;

  static async start(): Promise<RestartingDemo> {
    return new RestartingDemo(await startOn(crypto.randomUUID()));
  }

  constructor(app: Application) {
    this.app = app;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'F9') return;
      event.stopPropagation();
      event.preventDefault();
      this.#wanted = event.shiftKey ? 'reload' : 'crash';
    };
    addEventListener('keydown', onKey, { capture: true, signal: this.#ending.signal });
  }

  /** Restarts it if a key has asked for that, and checks that all unsaved work is back. */
  async restartIfWanted(user): Promise<void> {
    const [wanted, { app }] = [this.#wanted, this];
    this.#wanted = null;
    if (!wanted) return;
    const before = unsavedIn(app);
    if (wanted === 'reload') app.get(Exit).suspend();
    await app.idle();
    app.dispose();
    await app.idle();
    this.app = await startOn(app.id);
    await user.idle();
    expect(unsavedIn(this.app)).to.include.members(before);
  }

  async remove(): Promise<void> {
    this.#ending.abort();
    this.app.dispose();
    for (const { name } of await indexedDB.databases()) {
      if (name.includes(this.app.id)) indexedDB.deleteDatabase(name);
    }
  }
}
