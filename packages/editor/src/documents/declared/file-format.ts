import type {
  Application,
  InstanceOf,
  Json,
  MixinInfo,
  ProgressReporter,
  Wording,
} from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import type { Storable } from '../../base/storable.js';

/** A file that a format is reading. `signal` is aborted if the user cancels or closes the document. */
export interface FormatInput extends ProgressReporter {
  /** The file's name, without its folder. */
  readonly name: string;
  /** All of the file. */
  readonly bytes: Uint8Array;
  /** The same as text with `\n` line ends, in the encoding that is detected or that the user chose. */
  readonly text: string;
  /** Keeps what the editor cannot hold, for `write`. Recovery brings it back too. */
  keep(data: Json): void;
  /** Tells the user something, once, if the file opens. */
  warn(message: Wording): void;
  /** Says which `documentKind` the file holds. For another than the editor's it throws, and Open tries another frame. */
  requireKind(documentKind: string): void;
}

/** A file that a format is writing. */
export interface FormatOutput {
  /** What `read` passed to `keep`, if this format read the document. */
  readonly kept: Json | undefined;
}

/** The part of a format that can be loaded on demand. */
export interface FormatCode<E = Editor & Storable> {
  /** Fills an empty draft of the editor, which replaces the document if nothing is thrown. */
  read?(editor: E, file: FormatInput): unknown;
  /** Gives the file's content, from a copy of the editor that nobody else edits. A string is saved as UTF-8. */
  write?(editor: E, file: FormatOutput): Uint8Array | string | Promise<Uint8Array | string>;
  /** A sentence on what `write` would leave out of this content, or nothing if it holds all. It must not edit. */
  findLoss?(editor: E): Wording | null | undefined | false;
}

/** A class of editors, or a mixin that they have. */
type EditorType = MixinInfo | (abstract new (...args: never[]) => Editor);

/** A format of files, other than an editor's own. Make one with {@link defineFormat}. */
export interface FileFormat<E = Editor & Storable> extends FormatCode<E> {
  /** Identifies the format, also in stored data. */
  readonly name: string;
  /** What the user calls it, such as "State machine". */
  readonly label: string;
  /** Such as `fsm` or `fsm.json`, in any case. New files get the first. */
  readonly extensions: readonly string[];
  /** The class or mixin of the editors that it serves, or several. */
  readonly editor: EditorType | readonly EditorType[];
  /** Whether new documents are saved in it. */
  readonly isDefault?: boolean;
  /** Recognises a file by its first 4,096 bytes. It then opens under any name, and the extension alone is not enough. */
  test?(start: { readonly bytes: Uint8Array; readonly text: string }): boolean;
  /** For extensions that plain files have too: whether a document that is not yet in this format needs it. */
  shouldSave?(editor: E): boolean;
  /** Fetches `read`, `write` and `findLoss` when they are first needed, as by `import()`. */
  load?(): Promise<FormatCode<E>>;
  /** Says that a format with `load` goes only one way. */
  readonly only?: 'read' | 'write';
  /** Makes a draft or a copy, for a class of editors that needs more options than `app`. */
  createEditor?(options: { app: Application; documentKind: string }): E;
}

/** Declares a format, whose functions get the type of its `editor`. Add it to {@link Formats}. */
export function defineFormat<Type extends EditorType>(
  format: FileFormat<NoInfer<InstanceOf<Type>> & Editor & Storable> & {
    readonly editor: Type | readonly Type[];
  },
): FileFormat {
  checkFormat(format);
  return format;
}

/** Throws if a declaration is unusable, which only JavaScript lets one write. */
export function checkFormat(format: FileFormat): void {
  const given: Partial<Record<keyof FileFormat, unknown>> = format;
  const { name, label, extensions, editor, shouldSave, test } = given;
  if (typeof name !== 'string' || name === '') {
    throw new TypeError('A format needs a name, such as "my:state-machine".');
  }
  const need = (isMet: unknown, what: string): void => {
    if (!isMet) throw new TypeError(`The format "${name}" needs ${what}.`);
  };
  const areAll = (list: unknown, fits: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && list.length > 0 && list.every(fits);
  need(typeof label === 'string' && label !== '', 'a label');
  need(
    areAll(extensions, (each) => typeof each === 'string' && /^\.?[\w+-]+(\.[\w+-]+)*$/.test(each)),
    'a list of extensions, such as ["fsm"]',
  );
  need(
    areAll([editor].flat(), (each) => typeof each === 'function'),
    'the class or mixin of its editor',
  );
  need(can(format, 'read') || can(format, 'write'), 'read, write or load');
  need(!format.isDefault || isSavable(format), 'to read and to write, as it is the default');
  need(!shouldSave || test, 'a test, as plain files share its extensions');
}

/** Whether a format goes one way, which is known before its code has loaded. */
export function can(format: FileFormat, way: 'read' | 'write'): boolean {
  return (format.only ?? way) === way && (format[way] !== undefined || format.load !== undefined);
}

/** Whether a document can live in a format, which takes both ways. */
export function isSavable(format: FileFormat): boolean {
  return can(format, 'read') && can(format, 'write');
}

/** Whether a format is for an editor. */
export function serves(format: FileFormat, editor: Editor): boolean {
  return [format.editor]
    .flat()
    .some((Type) => editor instanceof (Type as unknown as typeof Object));
}

/** A format's extensions, in lower case and without the dot. */
export function extensionsOf({ extensions }: FileFormat): string[] {
  return extensions.map((each) => each.replace(/^\./, '').toLowerCase());
}
