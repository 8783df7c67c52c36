// The names and the filters that a finder offers.
import { traitsOf } from '../files/file-traits.js';
import type { FormatFilter } from '../files/format-door.js';
import { can, extensionsOf, isSavable, serves, type FileFormat } from './file-format.js';
import { findForSaving, listByName, typeOf, type Filed } from './matching.js';

const ALL_FILES: FormatFilter = { label: 'All files', pattern: '*', extension: '' };

/** The name to save a document under: in its present format, the default one or the editor's own. */
export function suggestName(
  formats: readonly FileFormat[],
  editor: Filed,
  { usual, unfit }: { usual: string; unfit?: ReadonlySet<FileFormat> },
): string {
  const { label, path } = editor;
  const ownName = traitsOf(editor).format;
  const serving = formats.filter((format) => serves(format, editor));
  if (path && !ownName && !findForSaving(formats, editor, path)) return usual;
  const preferred = [
    ...serving.filter(({ name }) => name === ownName),
    ...serving.filter(({ isDefault }) => isDefault),
  ];
  const names = [label, usual, ...preferred.map((format) => nameIn(formats, editor, format))];
  const formatsOfNames = names.map((name) => findForSaving(formats, editor, name));
  const fit = names[formatsOfNames.findIndex((format) => format && !unfit?.has(format))];
  return fit ?? (ownName || formatsOfNames.some(Boolean) ? ownNameOf(formats, editor) : usual);
}

/** The document's name with a format's extension. */
export function nameIn(formats: readonly FileFormat[], editor: Filed, format: FileFormat): string {
  return `${stemOf(formats, editor)}.${extensionsOf(format)[0]}`;
}

/** A name under which the editor writes the document itself. */
export function ownNameOf(formats: readonly FileFormat[], editor: Filed): string {
  return stemOf(formats, editor) + (ownExtensionOf(formats, editor) ?? '.txt');
}

/** A class may give as its `extension` one that a declared format has. */
function ownExtensionOf(formats: readonly FileFormat[], editor: Filed): string | undefined {
  const { extension, documentKind } = editor;
  if (extension && !findForSaving(formats, editor, `a${extension}`)) return extension;
  return documentKind === 'pasteboard' ? '.mdraw' : undefined;
}

/** In a label that is no file's name, a dot may be part of the title. */
function stemOf(formats: readonly FileFormat[], { label, path }: Filed): string {
  const hasExtension = Boolean(path) || listByName(formats, label).length > 0;
  return hasExtension ? label.slice(0, label.length - typeOf(formats, label).length) : label;
}

/** The formats that a document can be saved in, that of the suggested name first. */
export function listSaveFilters(
  formats: readonly FileFormat[],
  editor: Filed,
  name: string,
): FormatFilter[] | undefined {
  const savable = formats.filter((format) => isSavable(format) && serves(format, editor));
  if (savable.length === 0) return undefined;
  const own = ownExtensionOf(formats, editor)?.slice(1);
  const filters = savable.toReversed().map((each) => filterOf(each.label, extensionsOf(each)));
  if (own) filters.push(filterOf('Mortise document', [own]));
  const format = findForSaving(formats, editor, name);
  const likely = format ? filters[savable.toReversed().indexOf(format)] : own && filters.at(-1);
  const ending = `*${typeOf(savable, name)}`;
  const first = likely && String(likely.pattern).split(';').includes(ending) ? likely : ALL_FILES;
  return [...new Set([first, ...filters, ALL_FILES])];
}

/** The formats that can be opened. Only an application with a default format starts by hiding other files. */
export function listOpenFilters(
  formats: readonly FileFormat[],
  others: readonly unknown[],
): FormatFilter[] | undefined {
  const readable = formats.filter((format) => can(format, 'read')).reverse();
  if (readable.length === 0) return undefined;
  const filters = readable.map((format) => filterOf(format.label, extensionsOf(format)));
  const handled = others.flat();
  if (
    !readable.some(({ isDefault }) => isDefault) ||
    handled.some((each) => typeof each !== 'string')
  )
    return [ALL_FILES, ...filters];
  const known = new Set([
    ...readable.flatMap(extensionsOf),
    ...handled.map((each) => String(each).replace(/^\./, '')),
    ...['mdraw', 'mtext', 'txt'],
  ]);
  return [filterOf('Supported files', [...known]), ...filters, ALL_FILES];
}

function filterOf(label: string, extensions: readonly string[]): FormatFilter {
  const pattern = extensions.map((extension) => `*.${extension}`).join(';');
  return { label, pattern, extension: extensions[0] };
}
