import type { Application } from '../application/application.js';
import { phrase } from '../application/phrase.js';
import { UserError } from '../application/user-error.js';
import { Disposables } from '../lifetime/disposables.js';
import { ExtensionPoints } from './extension-points.js';
import { checkManifest, type ExtendingHost, type Plugin, type PluginManifest } from './plugin.js';

/** How long loading, or a phase, may take, in milliseconds. */
const PATIENCE = 10_000;

/** A plug-in, and how it has fared. */
export interface PluginStatus {
  readonly manifest: PluginManifest;
  /** Why it is switched off, or `null` while it works. */
  readonly failure: UserError | null;
}

interface Entry {
  readonly manifest: PluginManifest;
  readonly owned: Disposables;
  failure: UserError | null;
  plugin?: Plugin;
}

/** The service that loads plug-ins. One that fails is rolled back and reported, and the rest go on. */
export class Plugins {
  readonly #app: Application;
  readonly #entries: Entry[] = [];

  /** Makes the default service. */
  static create(app: Application): Plugins {
    return new Plugins({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** The plug-ins that have a valid manifest, in the order they were given. */
  list(): PluginStatus[] {
    return this.#entries.map(({ manifest, failure }) => ({ manifest, failure }));
  }

  /** Fetches all, then runs each one's first phase, then each one's second. It never rejects. */
  async load(manifests: readonly PluginManifest[]): Promise<void> {
    const entries = manifests.flatMap((manifest) => this.#admit(manifest));
    const fetch = async (entry: Entry): Promise<void> => {
      const plugin = (await entry.manifest.load()) as Plugin | undefined;
      if (!plugin?.extend && !plugin?.start)
        throw new TypeError('It has neither "extend" nor "start".');
      entry.plugin = plugin;
    };
    await Promise.all(entries.map((entry) => this.#attempt(entry, () => fetch(entry))));
    for (const phase of ['extend', 'start'] as const) {
      for (const entry of entries) {
        await this.#attempt(entry, () => entry.plugin?.[phase]?.(this.#hostFor(entry, phase)));
      }
    }
  }

  #admit(manifest: PluginManifest): Entry[] {
    const entry = { manifest, owned: new Disposables(), failure: null };
    try {
      checkManifest(manifest);
      if (this.#entries.some((other) => other.manifest.id === manifest.id)) {
        throw new Error(`Another plug-in has the id "${manifest.id}".`);
      }
    } catch (error) {
      this.#fail(entry, error);
      return [];
    }
    this.#entries.push(entry);
    this.#app.disposables.add(() => entry.owned.dispose());
    return [entry];
  }

  #hostFor(entry: Entry, phase: keyof Plugin): ExtendingHost {
    const app = this.#app;
    return {
      app,
      own: (removal) => void entry.owned.add(removal),
      addMixin: (point, mixin, options) => {
        if (phase !== 'extend')
          throw new Error('Mixins can be added only in "extend", the first phase.');
        const onFault = (error: unknown): void => this.#fail(entry, error);
        entry.owned.add(app.get(ExtensionPoints).add(point, mixin, { ...options, onFault }));
      },
    };
  }

  async #attempt(entry: Entry, step: () => unknown): Promise<void> {
    if (entry.failure) return;
    let timer;
    const timeOut = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new UserError('It took more than ten seconds.')), PATIENCE);
    });
    try {
      await Promise.race([step(), timeOut]);
    } catch (error) {
      this.#fail(entry, error);
    }
    clearTimeout(timer);
  }

  #fail(entry: Entry, cause: unknown): void {
    const { name = '?' } = Object(entry.manifest) as Partial<PluginManifest>;
    entry.failure = new UserError(phrase`The plug-in “${name}” is switched off. ${cause}`, {
      cause,
    });
    this.#app.reportError(entry.failure);
    try {
      entry.owned.dispose();
    } catch (error) {
      this.#app.reportError(error);
    }
  }
}
