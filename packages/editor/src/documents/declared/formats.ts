import { loadEncodings, UserError, type Application, type Removal } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';
import { traitsOf } from '../files/file-traits.js';
import { FormatDoor } from '../files/format-door.js';
import { DeclaredDoor } from './declared-door.js';
import { can, checkFormat, serves, type FileFormat } from './file-format.js';
import { readAside } from './reading.js';
import { writeCopy } from './writing.js';

/** The service that knows an application's file formats. Open, Save, Export and recovery follow it. */
export class Formats {
  readonly #app: Application;
  readonly #door: DeclaredDoor;

  /** Makes the default service. */
  static create(app: Application): Formats {
    return new Formats({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
    this.#door = new DeclaredDoor(options.app);
  }

  /** Adds a format, which comes before all earlier ones. Do so before `launch`. */
  add(format: FileFormat): Removal {
    checkFormat(format);
    const door = this.#door;
    if (door.formats.some(({ name }) => name === format.name)) {
      throw new Error(`There is already a format called "${format.name}".`);
    }
    door.formats = [format, ...door.formats];
    const close = this.#app.provide(FormatDoor, door);
    return () => {
      door.formats = door.formats.filter((other) => other !== format);
      close();
    };
  }

  /** The format of an editor's file, or `null` if that is the editor's own. */
  findFor(editor: Editor): FileFormat | null {
    return this.#door.formats.find(({ name }) => name === traitsOf(editor).format) ?? null;
  }

  /** Like `loadBytes`, in a format, which need not have been added. Resolves to `false` if cancelled or locked. */
  async read(editor: Editor & Storable, format: FileFormat, bytes: Uint8Array): Promise<boolean> {
    checkUse(editor, format, 'read');
    const { revision } = editor;
    await loadEncodings({ bytes });
    const load = await readAside(editor, format, { bytes, path: editor.label });
    if (!load) return false;
    if (editor.revision !== revision) throw new UserError('The document was edited meanwhile.');
    // The editor's file is in the format that it was in.
    const traits = traitsOf(editor);
    const { format: before, isRich } = traits;
    const isLoaded = load();
    Object.assign(traits, { format: before, isRich });
    return isLoaded;
  }

  /** The document as it is now, in a format. Nothing is asked, and its file and modified flag stay. */
  async write(editor: Editor & Storable, format: FileFormat): Promise<Uint8Array> {
    checkUse(editor, format, 'write');
    return (await writeCopy(editor, format)).bytes;
  }
}

function checkUse(editor: Editor, format: FileFormat, way: 'read' | 'write'): void {
  if (!can(format, way)) throw new TypeError(`The format "${format.name}" cannot ${way}.`);
  if (!serves(format, editor)) {
    throw new TypeError(`The format "${format.name}" is not for a ${editor.constructor.name}.`);
  }
}
