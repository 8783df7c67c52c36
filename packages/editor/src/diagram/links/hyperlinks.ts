import { UserError, type ServiceKey } from 'mortise/core';
import type { Editor } from '../../base/editor.js';
import { checkAddress, targetNameIn } from '../../snips/link-address.js';
import { Snip } from '../../snips/snip.js';
import { noteLinksLoaded } from './deferred-links.js';
import {
  editorOf,
  hosts,
  listHosts,
  nameOfEnd,
  perTags,
  type LinkEnd,
  type LinkHost,
  type Tagged,
} from './link-host.js';
import { searchTargets } from './link-search.js';
import { LinkTrail } from './link-trail.js';
import { attachLinks } from './span-links.js';
import { TargetWatch } from './target-watch.js';

/** A link, as it is until the next edit. */
export interface Hyperlink {
  readonly source: LinkEnd;
  /** An `http(s)` address or, within the document, `#` and a name that its target carries. */
  readonly address: string;
  /** What it leads to within the document. */
  readonly target: LinkEnd | null;
  /** Whether its target has gone. */
  readonly isBroken: boolean;
}

/** What opens the web address of a link that is followed. By default a new tab does. */
export const LinkOpener: ServiceKey<(address: string) => void> = {
  create: () => (address) => {
    if (!('open' in globalThis)) throw new UserError('There is no browser to open the link in.');
    open(address, '_blank', 'noopener,noreferrer');
  },
};

const byRoot = /* @__PURE__ */ new WeakMap<Editor, Hyperlinks>();

/** The links of one document, in all of its editors that have `SnipLinks` or `TextLinks`. */
export class Hyperlinks {
  readonly #root: Editor;
  readonly #watch: TargetWatch;
  readonly #trail: LinkTrail;
  readonly #getAll: () => readonly Hyperlink[];

  static {
    noteLinksLoaded(attachLinks);
  }

  /** Those of the document that an editor is in. */
  static of({ root }: Editor): Hyperlinks {
    const links = byRoot.get(root) ?? new Hyperlinks(root);
    byRoot.set(root, links);
    return links;
  }

  private constructor(root: Editor) {
    this.#root = root;
    this.#watch = new TargetWatch(root);
    this.#trail = new LinkTrail(root);
    this.#getAll = perTags(root, (tags) =>
      tags.flatMap(({ link }) => link.map((it) => this.#resolve(it))),
    );
  }

  /** Every link. */
  get all(): readonly Hyperlink[] {
    return this.#getAll();
  }

  /** What is selected in the editor that has the caret. A caret in a link stands for all of that. */
  get selection(): readonly LinkEnd[] {
    return hosts.get(this.#root.activeEditor)?.listSelected() ?? [];
  }

  /** The link of a snip, or the first in a span. */
  get(source: LinkEnd): Hyperlink | null {
    const link = this.#hostOf(source).findLink(source);
    return link ? this.#resolve(link) : null;
  }

  /**
   * Links ends of one editor to a target or an address, or with `null` unlinks them, as one undo
   * step. An empty span gets the target's name as its text. Returns `false` if refused.
   */
  set(sources: LinkEnd | readonly LinkEnd[], to: LinkEnd | string | null): boolean {
    const ends = [sources].flat();
    if (!ends[0]) return false;
    const host = this.#hostOf(ends[0]);
    if (ends.some((end) => editorOf(end) !== host.editor))
      throw new Error('Ends that are linked together must be in one editor.');
    if (to === null)
      return host.writeTags(
        'link',
        ends.map((end) => ({ end, value: null })),
      );
    return this.#root.editSequence(() => {
      const address =
        typeof to === 'string' ? checkAddress(to) : !host.editor.isLocked && this.getAddress(to);
      return address ? host.link(ends, address, this.#nameOfAddress(address)) : false;
    });
  }

  /** The address of a target. The first time, that is an edit, and gives `null` if refused. */
  getAddress(target: LinkEnd): string | null {
    const name = this.#hostOf(target).nameTarget(target);
    return name && `#${name}`;
  }

  /** The links that lead to any of some ends, or to a span that touches one. */
  findBacklinks(ends: readonly LinkEnd[] = this.selection): Hyperlink[] {
    const snips = new Set(ends);
    const spans = ends.flatMap((end) => (end instanceof Snip ? [] : end));
    return this.all.filter(({ target }) =>
      !target || target instanceof Snip
        ? target && snips.has(target)
        : spans.some(
            ({ editor, from, to }) =>
              editor === target.editor && from <= target.to && to >= target.from,
          ),
    );
  }

  /** What no link leads to: the nodes and boxes without an edge, and the spans that are targets. */
  findOrphans(): LinkEnd[] {
    const reached = new Set(this.all.map(({ target }) => target));
    const spans = [...this.#watch.targets.values()].filter((end) => !(end instanceof Snip));
    const loose = listHosts(this.#root).flatMap((host) => host.listLoose());
    return [...new Set([...loose, ...spans])].filter((end) => !reached.has(end));
  }

  /** The snips and lines of text that have all the words of a query, the closest first. */
  findTargets(query: string, most = 50): LinkEnd[] {
    const found: LinkEnd[] = [];
    for (const end of searchTargets(this.#root, query)) if (found.push(end) >= most) break;
    return found;
  }

  /** What an end, or the place that a link leads to, is called in a list. */
  describe(item: LinkEnd | Hyperlink): string {
    return item instanceof Snip || 'editor' in item
      ? nameOfEnd(item)
      : this.#nameOfAddress(item.address);
  }

  /** Takes the caret to an end, and selects it. Returns `false` if it has gone. */
  show(end: LinkEnd): boolean {
    return editorOf(end)?.root === this.#root && this.#hostOf(end).select(end);
  }

  /** Goes where a link leads, or tells the user that it is broken. Call it only on the user's action. */
  follow({ source, address }: Hyperlink): void {
    const { app } = this.#root;
    const { target, isBroken } = this.#resolve({ end: source, value: checkAddress(address) });
    if (isBroken) return app.reportError(new UserError('What this link led to has been deleted.'));
    if (!target) return app.get(LinkOpener)(address);
    this.#trail.push({ host: this.#hostOf(source), end: source });
    this.show(target);
  }

  /** Whether a link has been followed, and not yet come back from. */
  get canGoBack(): boolean {
    return !this.#trail.isEmpty;
  }

  /** Returns to where the last link was followed from. Returns `false` if that is nowhere. */
  goBack(): boolean {
    return this.#trail.goBack();
  }

  /** @internal Whether an address has lost its target. The editor is painted again when that changes. */
  isPaintedBroken(address: string, editor: Editor): boolean {
    const name = targetNameIn(address);
    return name !== null && this.#watch.isMissing(name, editor);
  }

  /** @internal Where an address leads, as a tooltip or a screen reader says it. */
  describeAddress(address: string): string {
    const { translate } = this.#root.app;
    const [name, target] = [this.#nameOfAddress(address), targetNameIn(address)];
    return target === null || this.#watch.targets.has(target) ? translate`Link to ${name}` : name;
  }

  #resolve({ end: source, value: address }: Tagged): Hyperlink {
    const name = targetNameIn(address);
    const target = (name !== null && this.#watch.targets.get(name)) || null;
    return { source, address, target, isBroken: name !== null && !target };
  }

  #nameOfAddress(address: string): string {
    const name = targetNameIn(address);
    if (name === null) return address;
    const target = this.#watch.targets.get(name);
    return target ? nameOfEnd(target) : this.#root.app.translate`Broken link`;
  }

  #hostOf(end: LinkEnd): LinkHost {
    const editor = editorOf(end);
    const host = editor?.root === this.#root && hosts.get(editor);
    if (host && host.holds(end)) return host;
    throw new Error(
      'An end of a link must be in this document, in an editor with SnipLinks or TextLinks.',
    );
  }
}
