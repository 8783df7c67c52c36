import {
  Dialogs,
  fileName,
  loadEncodings,
  phrase,
  UserError,
  type Application,
} from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { FileBacked, FileRequest } from '../files/file-backed.js';
import type {
  FormatDoor,
  FormatFilter,
  Incoming,
  Loader,
  Outgoing,
  Shower,
} from '../files/format-door.js';
import type { Document } from './drafts.js';
import { can, serves, type FileFormat } from './file-format.js';
import { findForSaving, findReadOnly, listForReading } from './matching.js';
import { listOpenFilters, listSaveFilters, nameIn, ownNameOf, suggestName } from './naming.js';
import { readAside, WrongEditorError } from './reading.js';
import { findLoss, writeCopy } from './writing.js';

type Copy = Awaited<ReturnType<FormatDoor['copy']>>;

/** Leads loading and saving to an application's declared formats. */
export class DeclaredDoor implements FormatDoor {
  /** The latest first. */
  formats: readonly FileFormat[] = [];

  readonly #app: Application;
  /** The loss that the user has agreed to for the coming save. */
  readonly #agreedLosses = new WeakMap<Editor, string>();
  /** The revision that was last saved with an agreed loss. */
  readonly #partlySaved = new WeakMap<Editor, number>();
  /** The formats that failed, or would have lost something, when a copy was last made. */
  readonly #unfit = new WeakMap<Editor, { revision: number; formats: Set<FileFormat> }>();

  constructor(app: Application) {
    this.#app = app;
  }

  read(editor: Document, file: Incoming): Promise<Loader | null> | undefined {
    const found = listForReading(this.#app, this.formats, file);
    const format = found.find((each) => serves(each, editor));
    if (format) return readAside(editor, format, file);
    if (!found[0] || !file.isRouted) return undefined;
    const label = this.#app.translate(found[0].label);
    throw new WrongEditorError(phrase`No editor here shows the format “${label}”.`, found[0]);
  }

  async findFrame<Frame extends Shower>(
    error: unknown,
    makers: (() => Promise<Frame>)[],
  ): Promise<Frame | null> {
    const cause = error instanceof Error && error.cause;
    if (!(cause instanceof WrongEditorError)) return null;
    for (let make = makers.shift(); make; make = makers.shift()) {
      const frame = await make();
      const editor = frame.getActiveEditor()?.root;
      if (editor && cause.fits(editor)) return frame;
      frame.dispose();
    }
    return null;
  }

  writes(editor: Document, path: string): boolean {
    return findForSaving(this.formats, editor, path) !== undefined;
  }

  async confirm(
    editor: Document,
    { path, isPicked }: FileRequest,
  ): Promise<'save' | 'save-as' | null> {
    const { translate } = this.#app;
    this.#agreedLosses.delete(editor);
    if (isPicked) return 'save';
    const format = findForSaving(this.formats, editor, path);
    const readOnly = format ? undefined : findReadOnly(this.formats, editor, path);
    const other = { id: 'save-as', label: 'Save As…', role: 'default' } as const;
    if (readOnly) {
      return this.#app.get(Dialogs).ask({
        title: translate`Save “${fileName(path)}” in another format?`,
        message: translate`The format “${translate(readOnly.label)}” can be opened, but not saved.`,
        choices: [other],
      });
    }
    const loss = format && (await findLoss(editor, format));
    if (!loss) return 'save';
    const answer = await this.#app.get(Dialogs).ask({
      title: translate`Save only part of “${fileName(path)}”?`,
      message: this.#describeLoss(format, loss),
      choices: [other, { id: 'save', label: 'Save Anyway', role: 'destructive' }],
    });
    if (answer === 'save') this.#agreedLosses.set(editor, loss);
    return answer;
  }

  write(editor: Document, path: string): Promise<Outgoing> | undefined {
    const format = findForSaving(this.formats, editor, path);
    if (!format) return undefined;
    this.#partlySaved.delete(editor);
    return writeCopy(editor, format).then(({ bytes, revision, loss }) => ({
      bytes,
      revision: loss ? null : revision,
      formatName: format.name,
      afterSave: () => {
        // Nobody is asked after the save picker, and the user may have edited since the question.
        if (loss === this.#agreedLosses.get(editor)) this.#partlySaved.set(editor, revision);
        else this.#reportLoss(fileName(path), loss);
        this.#agreedLosses.delete(editor);
      },
    }));
  }

  isLossAgreed(editor: Document): boolean {
    return this.#partlySaved.get(editor) === editor.revision;
  }

  async copy(editor: Document & FileBacked): Promise<Copy> {
    const unfit = new Set<FileFormat>();
    let lossy: { name: string; format: FileFormat } | undefined;
    for (;;) {
      this.#unfit.set(editor, { revision: editor.revision, formats: unfit });
      const name = editor.suggestFileName();
      const format = findForSaving(this.formats, editor, name);
      if (!format || unfit.has(format)) {
        try {
          return await copyInOwnFormat(editor, format ? ownNameOf(this.formats, editor) : name);
        } catch (error) {
          // Not every editor can write all that it holds.
          if (!lossy) throw error;
          unfit.delete(lossy.format);
          return this.#copyIn(editor, lossy.format, lossy.name);
        }
      }
      try {
        if (await findLoss(editor, format)) lossy ??= { name, format };
        else return await this.#copyIn(editor, format, name);
      } catch (cause) {
        const message = phrase`“${editor.label}” needs another format for now. ${cause}`;
        this.#app.reportError(
          cause instanceof UserError ? new UserError(message, { cause }) : cause,
        );
      }
      unfit.add(format);
    }
  }

  listWritable(editor: Editor): FileFormat[] {
    return this.formats.filter((each) => can(each, 'write') && serves(each, editor)).reverse();
  }

  async export(editor: Document, formatName: string): Promise<Copy | null> {
    const format = this.listWritable(editor).find(({ name }) => name === formatName);
    if (!format) throw new Error(`No format called "${formatName}" writes this document.`);
    const name = nameIn(this.formats, editor, format);
    const { bytes, loss } = await writeCopy(editor, format).catch((cause: unknown) => {
      if (!(cause instanceof UserError)) throw cause;
      throw new UserError(phrase`“${editor.label}” could not be exported. ${cause}`, { cause });
    });
    if (!loss) return { name, bytes };
    const answer = await this.#app.get(Dialogs).ask({
      title: this.#app.translate`Export only part of “${editor.label}”?`,
      message: this.#describeLoss(format, loss),
      choices: [{ id: 'export', label: 'Export Anyway', role: 'default' }],
    });
    return answer && { name, bytes };
  }

  suggestName(editor: Document, usual: string): string {
    const known = this.#unfit.get(editor);
    const unfit = known?.revision === editor.revision ? known.formats : undefined;
    return suggestName(this.formats, editor, { usual, unfit });
  }

  listSaveFilters(editor: Document, name: string): FormatFilter[] | undefined {
    return listSaveFilters(this.formats, editor, name);
  }

  listOpenFilters(others: readonly unknown[]): FormatFilter[] | undefined {
    return listOpenFilters(this.formats, others);
  }

  async #copyIn(editor: Document, format: FileFormat, name: string): Promise<Copy> {
    const { bytes, loss } = await writeCopy(editor, format);
    this.#reportLoss(name, loss);
    return { name, bytes };
  }

  #describeLoss({ label }: FileFormat, loss: string): string {
    const { translate } = this.#app;
    return translate`The format “${translate(label)}” cannot hold all of this document. ${loss}`;
  }

  #reportLoss(name: string, loss: string | null): void {
    if (!loss) return;
    this.#app.reportError(
      new UserError(phrase`“${name}” holds only part of the document. ${loss}`),
    );
  }
}

async function copyInOwnFormat(editor: Document, name: string): Promise<Copy> {
  await loadEncodings({ encoding: editor.format?.encoding });
  return { name, bytes: editor.toBytes({ path: name }) };
}
