import { Files, Finder, parentFolder, type Application, type ServiceKey } from 'mortise/core';
import { FileBacked } from 'mortise/editor';
import { FrameGroup, type GroupedFrame } from './frame-group.js';

/** Makes the frame for a new document. `launch` provides it. */
export const DefaultFrame: ServiceKey<() => GroupedFrame> = {
  create: () => () => {
    throw new Error('The application has no default frame. Start it with launch().');
  },
};

/** The service that opens documents in frames. */
export class Handlers {
  readonly #app: Application;
  readonly #opening = new Map<string, Promise<GroupedFrame | null>>();

  /** Makes the default service. */
  static create(app: Application): Handlers {
    return new Handlers({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** Shows a frame with an empty document. */
  newFile(): GroupedFrame {
    const frame = this.#app.get(DefaultFrame)();
    frame.show();
    return frame;
  }

  /** Asks the user for a file and shows it. Resolves to `null` if the user cancels. */
  async openFile(): Promise<GroupedFrame | null> {
    const current = this.#app.get(FrameGroup).activeFrame?.getPath();
    const path = await this.#app
      .get(Finder)
      .getFile(current ? { folder: parentFolder(current) } : {});
    return path === null ? null : this.editFile(path);
  }

  /** Shows a file, in the frame that has it already if there is one. `null` if that is vetoed. */
  async editFile(path: string): Promise<GroupedFrame | null> {
    const resolved = this.#app.get(Files).resolve(path);
    const open = this.#app.get(FrameGroup).locateFile(resolved);
    open?.show();
    if (open) return open;
    const opening =
      this.#opening.get(resolved) ??
      this.#open(resolved).finally(() => this.#opening.delete(resolved));
    this.#opening.set(resolved, opening);
    return opening;
  }

  async #open(path: string): Promise<GroupedFrame | null> {
    const frame = this.#app.get(DefaultFrame)();
    let isLoaded = false;
    try {
      const editor = frame.getActiveEditor();
      if (!(editor instanceof FileBacked)) {
        throw new TypeError(
          `${frame.constructor.name} cannot open files: its editor lacks editor:file.`,
        );
      }
      isLoaded = await editor.loadFile(path);
    } finally {
      if (!isLoaded) frame.dispose();
    }
    if (!isLoaded) return null;
    const { frames } = this.#app.get(FrameGroup);
    frame.show();
    // The empty document that the application starts with gives way to the first real one.
    if (frames.length === 1 && frames[0] && isUntouched(frames[0])) await frames[0].close();
    return frame;
  }
}

function isUntouched(frame: GroupedFrame): boolean {
  return (
    frame.getPath() === null && !frame.hasUnsavedWork() && frame.getActiveEditor()?.revision === 0
  );
}
