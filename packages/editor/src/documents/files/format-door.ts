// All that loading and saving know of declared formats, so that an application without any is spared their code.
import { UserError, type FileFilter, type ServiceKey, type TextFormat } from 'mortise/core';
import { BeforeReading } from '../../base/before-reading.js';
import type { Editor } from '../../base/editor.js';
import type { LoadOptions, Storable } from '../../base/storable.js';
import type { FileBacked, FileRequest } from './file-backed.js';
import { traitsOf } from './file-traits.js';

/** A file's content, on its way into an editor. */
export interface Incoming {
  readonly bytes: Uint8Array;
  readonly path: string;
  readonly encoding?: string;
  /** A format that is for other editors is then an error, by which another frame is found. */
  readonly isRouted?: boolean;
  /** Nobody has asked for it, so nothing is shown. */
  readonly isQuiet?: boolean;
}

/** Replaces an editor's content with what has been read, as `loadBytes` does. */
export type Loader = (options?: LoadOptions) => boolean;

/** A document as a file's bytes. */
export interface Outgoing {
  readonly bytes: Uint8Array;
  /** The revision that they hold, or `null` if they lack some of it. */
  readonly revision: number | null;
  readonly format?: TextFormat;
  /** The name of the declared format that they are in. */
  readonly formatName?: string;
  /** To be called once they are in the document's file. */
  afterSave?(): void;
}

/** A filter that refuses no name. Choosing it gives the name its extension, unless that is empty. */
export interface FormatFilter extends FileFilter {
  readonly extension?: string;
}

/** What shows an editor. */
export interface Shower {
  getActiveEditor(): Editor | null;
  dispose(): void;
}

type Document = Editor & Storable;

/** What an application's declared formats add to loading and saving. */
export interface FormatDoor {
  /** Gives `undefined` for a file that the editor reads itself, and `null` if the user cancels. */
  read(editor: Document, file: Incoming): Promise<Loader | null> | undefined;
  /** Takes the document as it is now. Gives `undefined` for a file that the editor writes itself. */
  write(editor: Document, path: string): Promise<Outgoing> | undefined;
  /** Whether a declared format writes the document to a path. */
  writes(editor: Document, path: string): boolean;
  /** A copy under the suggested name, in a format that holds all of the document if any does. */
  copy(editor: Document & FileBacked): Promise<{ name: string; bytes: Uint8Array }>;
  confirm(editor: Document, request: FileRequest): Promise<'save' | 'save-as' | null>;
  /** Whether the user has agreed to lose all that the last save left out, and has not edited since. */
  isLossAgreed(editor: Document): boolean;
  suggestName(editor: Document, usual: string): string;
  listSaveFilters(editor: Document, name: string): FormatFilter[] | undefined;
  /** `others` are what the format handlers match. */
  listOpenFilters(others: readonly unknown[]): FormatFilter[] | undefined;
  /** The formats that an editor can be written in. */
  listWritable(editor: Editor): { readonly name: string; readonly label: string }[];
  /** A copy in a named format. `null` if it would lack something, and the user cancels. */
  export(editor: Document, name: string): Promise<{ name: string; bytes: Uint8Array } | null>;
  /** After a load has failed for want of another editor: takes `makers` until one's frame has that. */
  findFrame<Frame extends Shower>(
    error: unknown,
    makers: (() => Promise<Frame>)[],
  ): Promise<Frame | null>;
}

/** It is `null` until a format is declared. */
export const FormatDoor: ServiceKey<FormatDoor | null> = { create: () => null };

/** Reads a file in whichever format it has, and changes nothing yet. `null` if the user cancels. */
export async function readIncoming(editor: Document, file: Incoming): Promise<Loader | null> {
  await editor.app.get(BeforeReading)?.(file.bytes);
  return (
    editor.app.get(FormatDoor)?.read(editor, file) ??
    ((options) => {
      const isLoaded = editor.loadBytes(file.bytes, options);
      if (isLoaded) traitsOf(editor).format = traitsOf(editor).kept = undefined;
      return isLoaded;
    })
  );
}

/** Takes the document as it is now, in the format that a path asks for. */
export function takeOutgoing(
  editor: Document & { readonly path?: string | null },
  path: string,
): Promise<Outgoing> | Outgoing {
  const declared = editor.app.get(FormatDoor)?.write(editor, path);
  if (declared) return declared;
  if (traitsOf(editor).format && path === editor.path) {
    throw new UserError('Its format cannot be written. Save it under another name.');
  }
  return { revision: editor.revision, bytes: editor.toBytes({ path }), format: editor.format };
}
