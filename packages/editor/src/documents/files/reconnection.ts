import type { Application, Files, ServiceKey } from 'mortise/core';
import type * as Basics from './basics.js';
import type { OpenDocuments } from './open-documents.js';

/** A load that follows a refusal this soon is the next of one batch, as when files are reopened. */
const BATCH_GAP_MS = 2000;

/** A file whose permission has lapsed, and the step that found it so. */
export interface Need {
  readonly path: string;
  readonly step: 'load' | 'save' | 'write';
}

/** `tried`: the file system was asked for this file. `shared`: for another, which may have done. */
type Outcome = 'tried' | 'shared' | 'declined';

const Reconnections: ServiceKey<Map<string, Reconnection>> = { create: () => new Map() };

/** Gets a lapsed permission back. One question serves all files of a file system. */
export function reconnect(app: Application, need: Need, basics: typeof Basics): Promise<Outcome> {
  const root = need.path.slice(0, need.path.indexOf('/') + 1);
  const reconnections = app.get(Reconnections);
  const reconnection = reconnections.get(root) ?? new Reconnection(app, root, basics);
  reconnections.set(root, reconnection);
  return reconnection.request(need);
}

class Reconnection {
  readonly #app: Application;
  readonly #basics: typeof Basics;
  readonly #files: Files;
  readonly #root: string;
  #round: Promise<'granted' | 'denied' | 'declined'> | null = null;
  /** The files that need it while a round is under way. */
  readonly #waiting = new Set<string>();
  #hasConsent = false;
  /** The files that the latest refusal has been applied to, and when it last was. */
  #refusal: { paths: Set<string>; at: number } | null = null;

  constructor(app: Application, root: string, basics: typeof Basics) {
    this.#app = app;
    this.#basics = basics;
    this.#files = app.get(basics.Files);
    this.#root = root;
  }

  async request(need: Need): Promise<Outcome> {
    const { path } = need;
    if (this.#round) {
      this.#waiting.add(path);
      const result = await this.#round.catch(() => null);
      this.#waiting.delete(path);
      const isRefused = result === 'denied' ? await this.#hasLapsed(path) : result !== 'granted';
      return isRefused ? this.#applyRefusal(path) : 'shared';
    }
    if (this.#isRefusedAlready(need)) return this.#applyRefusal(path);
    this.#refusal = null;
    this.#round = this.#obtain(need).finally(() => (this.#round = null));
    const result = await this.#round;
    this.#hasConsent &&= result === 'granted';
    if (result !== 'granted') this.#applyRefusal(path);
    return result === 'declined' ? result : 'tried';
  }

  /** Whoever asks for the same file again, or saves, has changed their mind. */
  #isRefusedAlready({ path, step }: Need): boolean {
    const refusal = this.#refusal;
    if (!refusal || step !== 'load' || refusal.paths.has(path)) return false;
    return performance.now() - refusal.at < BATCH_GAP_MS;
  }

  #applyRefusal(path: string): 'declined' {
    this.#refusal = { paths: new Set(this.#refusal?.paths).add(path), at: performance.now() };
    return 'declined';
  }

  async #obtain({ path, step }: Need): Promise<'granted' | 'denied' | 'declined'> {
    const hadGesture = hasGesture();
    // A file is picked for reading only, so its first save is the moment to ask for more.
    if (this.#hasConsent || (step === 'write' && hadGesture)) {
      const isGranted = await this.#files.reconnect(path).catch(() => null);
      if (isGranted) return 'granted';
      if (isGranted === false && hadGesture) return 'denied';
    }
    const lapsed = await this.#findOtherLapsed(path);
    if (!(await this.#ask([path, ...lapsed]))) return 'declined';
    this.#hasConsent = true;
    const documents = this.#documents.filter((editor) => editor.path !== path);
    // Files that can be read and not yet written show no lapse, and Save All will come to them.
    const unsaved = documents.flatMap((editor) =>
      step === 'write' && editor.isModified ? (editor.path ?? []) : [],
    );
    const isGranted = await this.#restore(path, new Set([...lapsed, ...this.#waiting, ...unsaved]));
    // Their files may have changed while they were out of reach.
    for (const editor of documents) this.#app.track(editor.checkFile({ background: true }));
    return isGranted ? 'granted' : 'denied';
  }

  get #documents(): OpenDocuments['editors'] {
    return this.#app
      .get(this.#basics.OpenDocuments)
      .editors.filter(({ path }) => path?.startsWith(this.#root));
  }

  async #findOtherLapsed(path: string): Promise<string[]> {
    const expected = [...this.#app.get(this.#basics.ExpectedFiles)].flat();
    const open = this.#documents.flatMap((editor) => editor.path ?? []);
    const lapsed: string[] = [];
    for (const other of new Set([...open, ...expected])) {
      if (other === path || !other.startsWith(this.#root)) continue;
      if (await this.#hasLapsed(other)) lapsed.push(other);
    }
    return lapsed;
  }

  /** Gets the click without which a browser will not ask for permission. */
  #ask(paths: readonly string[]): Promise<'reconnect' | null> {
    const { translate } = this.#app;
    const names = paths.map(this.#basics.fileName);
    const choices = [{ id: 'reconnect', label: 'Reconnect', role: 'default' }] as const;
    return this.#app.get(this.#basics.Dialogs).ask({
      title:
        names.length === 1
          ? translate`Reconnect to “${names[0]}”?`
          : translate`Reconnect to ${names.length} files?`,
      message: 'The browser needs your permission to use your files again.',
      choices,
    });
  }

  /** Resolves to whether `path` is restored. Another that is still refused waits until it is needed. */
  async #restore(path: string, others: ReadonlySet<string>): Promise<boolean> {
    const id = this.#root.slice(0, -':/'.length);
    const system = this.#files.systems.get(id);
    if (system?.reconnectAll) {
      const local = [path, ...others].map((each) => each.slice(`${id}:`.length));
      return (await system.reconnectAll(local))[0] ?? false;
    }
    if (!(await this.#files.reconnect(path))) return false;
    for (const other of others) {
      if (!(await this.#hasLapsed(other))) continue;
      if (!(await this.#files.reconnect(other).catch(() => false))) break;
    }
    return true;
  }

  #hasLapsed(path: string): Promise<boolean> {
    return this.#files.stat(path).then(
      () => false,
      (error: unknown) => error instanceof this.#basics.FileError && error.code === 'no-permission',
    );
  }
}

/** Whether the user acted so lately that the browser will ask for a permission. */
function hasGesture(): boolean {
  const { navigator } = globalThis as { navigator?: Partial<Navigator> };
  return navigator?.userActivation?.isActive ?? false;
}
