import {
  Commands,
  type CommandTable,
  defineMixin,
  type InstanceOf,
  type Mixin,
  withProgress,
} from 'mortise/core';
import { FormatDoor, MortiseElement, Storable, type Editor } from 'mortise/editor';
import { EditorFrame } from '../../base/editor-frame.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { Handlers, listOpenFilters } from '../../base/handlers.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { Disk } from '../disk/disk.js';
import { takeDroppedFiles } from '../disk/dropped-files.js';
import { chooseUploads, copyOf, download } from '../transfer/transfer.js';

/** A frame from which the user starts and opens documents. */
export interface FileFrame {
  /** Hook: files were dropped on the frame. By default they open. */
  onDropFiles(files: readonly File[]): Promise<void>;
}

const commands: CommandTable<Frame> = {
  'new-file': { label: 'New', run: ({ app }) => app.get(Handlers).newFile() },
  'open-file': { label: 'Open…', run: ({ app }) => app.get(Handlers).openFile() },
  // The PLT Framework's name for it.
  'load-file': { run: ({ commands }) => commands.run('open-file') },
  'open-from-disk': {
    label: 'Open from Disk…',
    help: 'Open files from this computer',
    async run(frame) {
      const { app } = frame;
      const disk = app.get(Disk);
      const filters = listOpenFilters(app);
      if (!disk) {
        const accept = String(filters?.[0]?.pattern).match(/\.[^;]+/g);
        const open = async (files: File[]): Promise<void> =>
          (await loadRareParts()).openUploads(app, files);
        chooseUploads(frame, (files) => app.track(open(files)), accept ?? []);
        return;
      }
      const { pick } = await loadRareParts();
      for (const path of await pick(disk, { mode: 'open-many', filters })) {
        await app
          .get(Handlers)
          .editFile(path)
          .catch((error: unknown) => app.reportError(error));
      }
    },
  },
  'export-files': {
    label: 'Download All Files',
    help: 'Save everything in browser storage, and all unsaved work, to this computer, as a ZIP archive',
    async run(frame) {
      const { archiveFiles } = await loadRareParts();
      const { app } = frame;
      const bytes = await withProgress(app, { title: 'Gathering your files' }, (reporter) =>
        archiveFiles(app, reporter),
      );
      if (bytes) download(frame, `${app.name}.zip`, bytes);
    },
  },
  'download-file': {
    label: 'Download',
    help: 'Save a copy to this computer',
    isEnabled: (frame) => frame.getActiveEditor()?.root instanceof Storable,
    async run(frame) {
      const editor = frame.getActiveEditor()?.root;
      if (!(editor instanceof Storable)) return;
      const { name, bytes } = await copyOf(editor);
      download(frame, name, bytes);
    },
  },
};

const exportCommands: CommandTable<Frame> = {
  'export-in-format': {
    label: 'Export…',
    help: 'Save a copy in another format to this computer',
    run: async (frame, name) => (await loadRareParts()).exportDocument(frame, name),
  },
};

/** `frame:file`: New, Open, dropped files, and the way to and from the user's disk. */
export const FileFrame: Mixin<InstanceOf<typeof EditorFrame>, FileFrame> = defineMixin(
  { id: 'frame:file', requires: [EditorFrame] },
  (Base) =>
    class extends Base implements FileFrame {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
        const exporting = new Commands<Frame>({ app: this.app, target: this });
        exporting.add(exportCommands);
        // Only a document that some format writes has the command, and so its menu item.
        this.commands.chain(() =>
          this.app.get(FormatDoor)?.listWritable(this.editor).length ? exporting : null,
        );
        this.addEventListener('dragover', (event) => {
          if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
        });
        // Capturing gets there before CodeMirror, which would insert the file's text.
        this.addEventListener('drop', (event) => this.#onDrop(event), { capture: true });
      }

      async onDropFiles(files: readonly File[]): Promise<void> {
        await (await loadRareParts()).openDroppedFiles(this.app, files);
      }

      /** Images go into a document that can hold them, if they are dropped on it. */
      #isForCanvas(event: DragEvent): boolean {
        const files = Array.from(event.dataTransfer?.files ?? []);
        const canvas = event
          .composedPath()
          .find((node) => node instanceof MortiseElement && 'editor' in node);
        const editor = canvas !== this && (canvas as { editor: Editor | null } | undefined)?.editor;
        const takesImages = editor && editor.commands.describe('insert-image')?.isEnabled;
        return Boolean(takesImages) && files.every(({ type }) => /^image\/(?!svg)/.test(type));
      }

      #onDrop(event: DragEvent): void {
        if (this.#isForCanvas(event)) return;
        const files = takeDroppedFiles(this.app, event.dataTransfer);
        if (files.length === 0) return;
        event.preventDefault();
        this.app.track(this.onDropFiles(files));
      }
    },
);
