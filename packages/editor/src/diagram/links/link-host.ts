import type { Change } from '../../base/edit.js';
import type { Editor } from '../../base/editor.js';
import type { TextRange } from '../../base/text-range.js';
import { Snip } from '../../snips/snip.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { nameOfSnip, shortened } from '../badges/names.js';

/** A range of one text. */
export interface TextSpan extends TextRange {
  readonly editor: TextEditor;
}

/** What a link starts from or leads to: a snip on a pasteboard, or a span of text. */
export type LinkEnd = Snip | TextSpan;

/** What an end carries: the address of its link, or the names that it has as a target. */
export type Tag = 'link' | 'target';

/** An end with the value of one of its tags. A target's names are set apart by spaces. */
export interface Tagged<End = LinkEnd, Value = string> {
  readonly end: End;
  readonly value: Value;
}

/** The tagged ends in an editor, or in a part of it. */
export type Tags<End = LinkEnd> = Readonly<Record<Tag, readonly Tagged<End>[]>>;

/** How one editor keeps its links, so that the rest need not know its kind. */
export interface LinkHost<End extends LinkEnd = LinkEnd> {
  readonly editor: Editor;
  /** Whether an end in its editor is of the kind that it links. */
  holds(end: LinkEnd): end is End;
  /** All that it has, but for what is nested in it. */
  readTags(): Tags<End>;
  /** Sets tags or takes them away, as one edit. */
  writeTags(tag: Tag, changes: readonly Tagged<End, string | null>[]): boolean;
  /** The first link that an end has, with all that the link covers. */
  findLink(end: End): Tagged<End> | undefined;
  /** Links ends to an address. One that is only a caret gets `label` as its text. */
  link(ends: readonly End[], address: string, label: string): boolean;
  /** The name of a target, which it is given if need be, or `null` if that is refused. */
  nameTarget(end: End): string | null;
  /** What the user has selected. */
  listSelected(): readonly End[];
  /** What can be picked as a target from a list, of the ends whose text passes a test. */
  listPickable(test: (text: string) => boolean): Iterable<End>;
  /** Whether the user may change an end. */
  isChangeable(end: End): boolean;
  /** What nothing joins to the rest, other than by a link. */
  listLoose(): readonly End[];
  /** An end that was noted before a change, as it is after it. */
  carry(end: End, change: Change): End;
  /** Selects an end and scrolls to it. Returns `false` if it has gone. */
  select(end: End): boolean;
  /** Has its links painted again. */
  repaint(): void;
}

/** The host of each editor that has links. */
export const hosts = /* @__PURE__ */ new WeakMap<Editor, LinkHost>();

/** The hosts of an editor and of all those nested in it. */
export function listHosts(editor: Editor, into: LinkHost[] = []): LinkHost[] {
  const host = hosts.get(editor);
  if (host) into.push(host);
  for (const child of editor.nested) listHosts(child, into);
  return into;
}

/** The editor that an end is in. */
export function editorOf(end: LinkEnd): Editor | null {
  return end instanceof Snip ? end.owner : end.editor;
}

/** What an end is called in a list. */
export function nameOfEnd(end: LinkEnd): string {
  if (end instanceof Snip) return nameOfSnip(end);
  return shortened(end.editor.getText(end.from, Math.min(end.to, end.from + 500)));
}

/** Makes a function that asks `read` only once for each state of an editor's content. */
export function perVersion<Value>(editor: Editor, read: () => Value): () => Value {
  let known: { readonly version: number; readonly value: Value } | undefined;
  return () => {
    if (known?.version !== editor.contentVersion)
      known = { version: editor.contentVersion, value: read() };
    return known.value;
  };
}

/** Makes a function that asks `read` again only when the tags of a document have changed. */
export function perTags<Value>(root: Editor, read: (tags: readonly Tags[]) => Value): () => Value {
  let known: { readonly tags: readonly Tags[]; readonly value: Value } | undefined;
  return perVersion(root, () => {
    const tags = listHosts(root).map((host) => host.readTags());
    if (known?.tags.length !== tags.length || known.tags.some((each, at) => each !== tags[at]))
      known = { tags, value: read(tags) };
    return known.value;
  });
}
