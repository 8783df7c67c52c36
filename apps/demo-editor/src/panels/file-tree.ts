import {
  Disposables,
  FileError,
  Files,
  joinPath,
  parentFolder,
  type Application,
  type FileInfo,
} from 'mortise/core';
import { FrameGroup, Handlers, Tree } from 'mortise/frame';

interface Entry {
  readonly path: string;
  readonly name: string;
  readonly kind: FileInfo['kind'];
}

const BACKUP_ENDING = /~(\.bak)?$/;

async function list(app: Application, folder: Entry | null): Promise<Entry[]> {
  const files = app.get(Files);
  if (!folder) {
    return Array.from(files.systems, ([id, { label }]) => ({
      path: `${id}:/`,
      name: app.translate(label),
      kind: 'folder',
    }));
  }
  const entries = await files.list(folder.path).catch(async (error: unknown) => {
    // A folder on the disk can be asked for again, in answer to a click or a key.
    const hasLapsed = error instanceof FileError && error.code === 'no-permission';
    if (hasLapsed && navigator.userActivation.isActive && (await files.reconnect(folder.path)))
      return files.list(folder.path);
    throw error;
  });
  return entries
    .filter(({ name, kind }) => kind === 'folder' || !BACKUP_ENDING.test(name))
    .map(({ name, kind }) => ({ path: joinPath(folder.path, name), name, kind }));
}

/** A path, after those of the folders that lead to it. */
function trailOf(path: string): string[] {
  const folder = parentFolder(path);
  return folder === path ? [path] : [...trailOf(folder), path];
}

/** The application's files, with that of the active document selected. */
export class FileTree extends Tree<Entry> {
  readonly #app: Application;
  #listening = new Disposables();
  #path: string | null = null;

  constructor({ app }: { app: Application }) {
    super({
      app,
      label: 'Files',
      activatesOnClick: true,
      getChildren: (folder) => list(app, folder),
      getId: ({ path }) => path,
      getLabel: ({ name }) => name,
      getIcon: ({ kind }) => kind,
      hasChildren: ({ kind }) => kind === 'folder',
      onActivate: ({ path }) => app.get(Handlers).editFile(path),
    });
    this.#app = app;
    app.track(this.setExpanded(app.get(Files).resolve('/'), true));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const app = this.#app;
    this.#listening = new Disposables();
    this.#listening.add(app.get(FrameGroup).changed.listen(() => this.#followFrame()));
    this.#listening.add(
      app.get(Files).changed.listen(({ path, movedTo = path }) => {
        for (const folder of new Set([path, movedTo].map(parentFolder))) void this.refresh(folder);
      }),
    );
    void this.refresh();
    this.#followFrame();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.dispose();
  }

  #followFrame(): void {
    const path = this.#app.get(FrameGroup).activeFrame?.getPath() ?? null;
    if (path === this.#path) return;
    this.#path = path;
    this.selection = path === null ? [] : [path];
    if (path !== null) this.#app.track(this.#show(path));
  }

  /** Opening a file from the disk adds it to its file system, and nothing announces that. */
  async #show(path: string): Promise<void> {
    if (await this.reveal(trailOf(path))) return;
    await this.refresh();
    if (path === this.#path) await this.reveal(trailOf(path));
  }
}
