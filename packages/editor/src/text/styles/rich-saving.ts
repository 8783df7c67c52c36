import {
  defineMixin,
  Dialogs,
  fileName,
  phrase,
  UserError,
  type Json,
  type Mixin,
  type TextFormat,
} from 'mortise/core';
import type { LoadOptions, Snapshot } from '../../base/storable.js';
import {
  FileBacked,
  type FileOutcome,
  type FileRequest,
} from '../../documents/files/file-backed.js';
import { traitsOf } from '../../documents/files/file-traits.js';
import { FormatDoor } from '../../documents/files/format-door.js';
import { isDocument, readDocument, writeDocument } from '../../documents/format/document-format.js';
import { keepingForeign, TEXT_PARTS, withForeign } from '../../documents/format/foreign-keys.js';
import { attributeField, hasRuns, paintEffect, type TextAttribute } from '../model/attributes.js';
import { keptRuns } from '../model/kept-values.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { oddLineEnd, oddSpelling } from '../model/text-format.js';
import { keepLinkAttributes } from './span-attributes.js';

const EXTENSION = '.mtext';
/** Plain text has no parts, and so no foreign keys. */
const PLAIN = { parts: [], shape: TEXT_PARTS };

/** A text that is saved as plain text where that can hold it, and otherwise as a Mortise document. */
export interface RichSaving {
  /** Whether there is anything that plain text cannot hold, such as styles or snips. */
  readonly hasRichContent: boolean;
  /** Removes all that plain text cannot hold, as one edit. Snips leave their text. Returns `false` if refused. */
  flatten(): boolean;
}

/** `text:rich-saving`: styles survive saving, or go only when the user agrees. */
export const RichSaving: Mixin<TextEditor & FileBacked, RichSaving> = defineMixin(
  { id: 'text:rich-saving', requires: [TextEditor, FileBacked] },
  (Base) =>
    class extends Base implements RichSaving {
      #pathBeforeSave: string | null = null;
      /** Whether the coming save is of plain text that nobody could be asked about. */
      #isPlainUnasked = false;
      /** The revision without formatting that such a save writes. */
      #flatRevision: number | null = null;

      constructor(options?: TextEditorOptions) {
        super(options);
        keepLinkAttributes(this);
      }

      get hasRichContent(): boolean {
        return richAttributes(this).length > 0;
      }

      flatten(): boolean {
        const changes = this.state.changes(
          keptRuns(this.state).map(({ attribute, from, to, value }) => ({
            from,
            to,
            insert: attribute.keeper?.toText(value),
          })),
        );
        const all = { from: 0, to: changes.newLength, value: null };
        return this.dispatch({
          changes,
          filter: false,
          effects: richAttributes(this).map((attribute) => paintEffect.of({ ...all, attribute })),
        });
      }

      override toBytes(file?: { readonly path: string }): Uint8Array {
        const isRich = this.hasRichContent || this.#isRichPath(file?.path ?? this.path);
        return isRich ? writeDocument(this) : super.toBytes(file);
      }

      override loadBytes(bytes: Uint8Array, options?: LoadOptions): boolean {
        const isRich = isDocument(bytes);
        const isLoaded = isRich
          ? readDocument(bytes, this.documentKind, (parts) => this.loadSnapshot(parts, options))
          : keepingForeign(this, PLAIN, () => super.loadBytes(bytes, options));
        if (isLoaded) traitsOf(this).isRich = isRich;
        return isLoaded;
      }

      override loadText(text: string, format?: TextFormat): boolean {
        return keepingForeign(this, PLAIN, () => super.loadText(text, format));
      }

      override takeSnapshot(): Snapshot {
        return withForeign(this, super.takeSnapshot());
      }

      override loadSnapshot(parts: Iterable<Json>, options?: LoadOptions): boolean {
        const all = [...parts];
        return keepingForeign(this, { parts: all, shape: TEXT_PARTS }, () =>
          super.loadSnapshot(all, options),
        );
      }

      override suggestFileName(): string {
        const name = super.suggestFileName();
        return this.#isOwnRich({ path: name })
          ? name.replace(/(?<=.)\.[^.]*$/, '') + EXTENSION
          : name;
      }

      override async confirmFormat(request: FileRequest): Promise<'save' | 'save-as' | null> {
        const isLossy = this.#isOwnRich(request) && !this.#isRichPath(request.path);
        this.#isPlainUnasked = isLossy && request.isPicked === true;
        if (!isLossy || request.isPicked) return super.confirmFormat(request);
        const answer = await this.app.get(Dialogs).ask({
          title: this.app.translate`Save “${fileName(request.path)}” as plain text?`,
          message: this.app
            .translate`Plain text cannot hold formatting or embedded items. A file ending in ${EXTENSION} keeps them.`,
          choices: [
            { id: 'save-as', label: 'Keep Formatting…', role: 'default' },
            { id: 'plain', label: 'Save Plain Text', role: 'destructive' },
          ],
        });
        if (answer !== 'plain') return answer;
        return this.flatten() ? super.confirmFormat(request) : null;
      }

      override async onSaveFile(request: FileRequest): Promise<void> {
        this.#pathBeforeSave = this.path;
        await super.onSaveFile(request);
        if (!this.#isPlainUnasked) return;
        this.breakUndoRun();
        if (this.flatten()) this.#flatRevision = this.revision;
      }

      override afterSaveFile(outcome: FileOutcome): void {
        if (outcome.succeeded && outcome.path !== this.#pathBeforeSave)
          traitsOf(this).isRich = false;
        // The file has what its name asks for, and the document keeps the rest as unsaved work.
        // An extension's effects may lie on top, as steps that keep the revision.
        while (this.#flatRevision === this.revision && this.undo());
        if (this.#flatRevision !== null && outcome.succeeded) {
          const message = phrase`“${this.label}” was saved without its formatting and embedded items. A file ending in ${EXTENSION} keeps them.`;
          this.app.reportError(new UserError(message));
        }
        this.#flatRevision = null;
        this.#isPlainUnasked = false;
        super.afterSaveFile(outcome);
      }

      /** Whether there is rich content, and no declared format to take care of it. */
      #isOwnRich(file: FileRequest): boolean {
        return this.hasRichContent && !this.app.get(FormatDoor)?.writes(this, file.path);
      }

      #isRichPath(path: string | null): boolean {
        return (
          Boolean(path?.toLowerCase().endsWith(EXTENSION)) ||
          (traitsOf(this).isRich === true && path === this.path)
        );
      }
    },
);

function richAttributes({ state }: TextEditor): TextAttribute<unknown>[] {
  return [...state.field(attributeField).keys()].filter(
    (attribute) =>
      attribute !== oddLineEnd && attribute !== oddSpelling && hasRuns(state, attribute),
  );
}
