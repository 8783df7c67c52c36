import {
  type Application,
  fileName,
  Files,
  Finder,
  parentFolder,
  type Removal,
  type ServiceKey,
  whileBusy,
} from 'mortise/core';
import { DocumentKindError, FileBacked, FormatDoor, type FormatFilter } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from './frame-group.js';

/** Makes the frame for a new document. `launch` provides it. */
export const DefaultFrame: ServiceKey<() => GroupedFrame> = {
  create: () => () => {
    throw new Error('The application has no default frame. Start it with launch().');
  },
};

/** Says which kind of frame shows a kind of file. */
export interface FormatHandler {
  /** Identifies the format, also in stored data. */
  readonly name: string;
  /** An extension such as `svg` or `tar.gz`, in any case; several; or a test of the path. */
  readonly matches: string | readonly string[] | ((path: string) => boolean);
  /** The kind of Mortise document that it shows, such as `pasteboard`, whatever the file's name. */
  readonly documentKind?: string;
  /** Makes an empty frame, and does not show it. It may load its code first. */
  createFrame(options: { app: Application }): GroupedFrame | Promise<GroupedFrame>;
}

/** How a file is opened. */
export interface OpenOptions {
  /** The name of the handler to use, in place of the one that matches. */
  readonly handler?: string;
  /** The encoding to read the file in, in place of the detected one. */
  readonly encoding?: string;
}

/** Reads the private list. A member for that could collide with one of a subclass. */
let listMatches: (handlers: Handlers) => FormatHandler['matches'][];

/** The service that opens documents in frames. */
export class Handlers {
  readonly #app: Application;
  readonly #opening = new Map<string, Promise<GroupedFrame | null>>();
  /** The latest first. */
  #handlers: readonly { handler: FormatHandler }[] = [];

  static {
    listMatches = (handlers) => handlers.#handlers.map(({ handler }) => handler.matches);
  }

  /** Makes the default service. */
  static create(app: Application): Handlers {
    return new Handlers({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** Adds a handler, which comes before all earlier ones. */
  add(handler: FormatHandler): Removal {
    const entry = { handler };
    this.#handlers = [entry, ...this.#handlers];
    return () => {
      this.#handlers = this.#handlers.filter((other) => other !== entry);
    };
  }

  /** The handler for a file, or `null` if the default frame shows it. */
  find(path: string): FormatHandler | null {
    return this.#handlers.find(({ handler }) => handles(handler, path))?.handler ?? null;
  }

  /** The handler that has a name. */
  findNamed(name: string): FormatHandler | null {
    return this.#handlers.find(({ handler }) => handler.name === name)?.handler ?? null;
  }

  /** Makes an empty frame, not yet shown, for the named handler or else for the path. */
  async createFrame(
    options: { path?: string | null; handler?: string | null } = {},
  ): Promise<GroupedFrame> {
    const { path, handler: name } = options;
    const handler = name ? this.findNamed(name) : path ? this.find(path) : null;
    if (name && !handler) throw new Error(`No format handler is called "${name}".`);
    if (!handler) return this.#app.get(DefaultFrame)();
    const frame = await handler.createFrame({ app: this.#app });
    const editor = frame.getActiveEditor()?.root;
    if (editor) editor.handlerName = handler.name;
    return frame;
  }

  /** Shows a frame. The empty document that the application starts with gives way to it. */
  async present(frame: GroupedFrame): Promise<void> {
    const [first, ...others] = this.#app.get(FrameGroup).frames;
    frame.show();
    if (first && first !== frame && others.length === 0 && isUntouched(first)) await first.close();
  }

  /** Shows the default frame, with an empty document. */
  newFile(): GroupedFrame {
    const frame = this.#app.get(DefaultFrame)();
    frame.show();
    return frame;
  }

  /** Asks the user for a file and shows it. Resolves to `null` if the user cancels. */
  async openFile({
    folder,
    ...options
  }: OpenOptions & { readonly folder?: string } = {}): Promise<GroupedFrame | null> {
    const current = this.#app.get(FrameGroup).activeFrame?.getPath();
    const start = folder ?? (current && parentFolder(current));
    const filters = listOpenFilters(this.#app);
    const path = await this.#app
      .get(Finder)
      .getFile({ ...(start && { folder: start }), ...(filters && { filters }) });
    return path === null ? null : this.editFile(path, options);
  }

  /** Shows a file, in the frame that has it already if there is one. Resolves to `null` if loading is vetoed or cancelled. */
  async editFile(path: string, options: OpenOptions = {}): Promise<GroupedFrame | null> {
    const resolved = this.#app.get(Files).resolve(path);
    const open = this.#app.get(FrameGroup).locateFile(resolved);
    open?.show();
    if (open) return open;
    const opening =
      this.#opening.get(resolved) ??
      this.#open(resolved, options).finally(() => this.#opening.delete(resolved));
    this.#opening.set(resolved, opening);
    return opening;
  }

  async #open(
    path: string,
    { handler: name, encoding }: OpenOptions,
    fitting?: GroupedFrame,
    untried = [...this.#handlers, null].map(
      (entry) => () => this.createFrame({ handler: entry?.handler.name }),
    ),
  ): Promise<GroupedFrame | null> {
    const frame = fitting ?? (await this.createFrame({ path, handler: name }));
    const door = this.#app.get(FormatDoor);
    let isLoaded = false;
    try {
      const editor = frame.getActiveEditor()?.root;
      if (!(editor instanceof FileBacked)) {
        throw new TypeError(
          `${frame.constructor.name} cannot open files: its editor lacks editor:file.`,
        );
      }
      const options = { encoding, ...(door && { isRouted: !name }) };
      isLoaded = await whileBusy(this.#app, () => editor.loadFile(path, options));
    } catch (error) {
      const next = !name && (await door?.findFrame(error, untried));
      if (next) return await this.#open(path, { encoding }, next, untried);
      const cause =
        error instanceof Error && error.cause instanceof DocumentKindError ? error.cause : null;
      const other =
        cause &&
        !name &&
        this.#handlers.find(({ handler }) => handler.documentKind === cause.documentKind);
      if (!other) throw error;
      return await this.#open(path, { handler: other.handler.name });
    } finally {
      if (!isLoaded) frame.dispose();
    }
    if (!isLoaded) return null;
    await this.present(frame);
    return frame;
  }
}

/** @internal The filters for Open, if the application has declared formats. */
export function listOpenFilters(app: Application): FormatFilter[] | undefined {
  return app.get(FormatDoor)?.listOpenFilters(listMatches(app.get(Handlers)));
}

function handles({ matches }: FormatHandler, path: string): boolean {
  if (typeof matches === 'function') return matches(path);
  const name = fileName(path).toLowerCase();
  return [matches].flat().some((end) => name.endsWith(`.${end.replace(/^\./, '').toLowerCase()}`));
}

/** Whether a frame shows a new document to which nothing has been done. */
export function isUntouched(frame: GroupedFrame): boolean {
  return (
    frame.getPath() === null && !frame.hasUnsavedWork() && frame.getActiveEditor()?.revision === 0
  );
}
