import type { Editor } from '../../base/editor.js';
import { targetNameIn } from '../../snips/link-address.js';
import { createId } from '../../snips/ownership.js';
import { Snip } from '../../snips/snip.js';
import { listHosts, type LinkEnd, type LinkHost, type Tagged, type Tags } from './link-host.js';

/** The targets among tagged ends, by name. A span that is in pieces reaches from the first to the last. */
export function indexTargets(targets: Iterable<Tagged>): Map<string, LinkEnd> {
  const index = new Map<string, LinkEnd>();
  for (const { end, value } of targets) {
    for (const name of value.split(' ')) {
      const known = index.get(name);
      if (!known) index.set(name, end);
      else if (!(known instanceof Snip || end instanceof Snip) && known.editor === end.editor)
        index.set(name, { ...known, to: end.to });
    }
  }
  return index;
}

/**
 * Follows an insertion. A target whose name the document has elsewhere is a copy: it gets a new
 * name, and the links that came with it lead to that. One that was cut keeps its name, and so its links.
 */
export function renameCopies(host: LinkHost, own: Tags, nested: readonly Editor[]): void {
  const inner = nested.flatMap((editor) => listHosts(editor));
  const parts = [[host, own] as const, ...inner.map((each) => [each, each.readTags()] as const)];
  const brought = measureTargets(parts.flatMap(([, tags]) => tags.target));
  if (brought.size === 0) return;
  const all = measureTargets(listHosts(host.editor.root).flatMap((it) => it.readTags().target));
  const copied = [...brought].filter(([name, size]) => size < (all.get(name) ?? 0));
  const names = new Map(copied.map(([name]) => [name, createId()]));
  const rename = {
    target: (value: string) => value.replace(/\S+/g, (name) => names.get(name) ?? name),
    link: (value: string) => {
      const name = names.get(targetNameIn(value) ?? '');
      return name ? `#${name}` : value;
    },
  };
  for (const [each, tags] of parts) {
    for (const tag of ['target', 'link'] as const) {
      const changes = tags[tag].flatMap(({ end, value }) => {
        const renamed = rename[tag](value);
        return renamed === value ? [] : { end, value: renamed };
      });
      if (changes.length > 0) each.writeTags(tag, changes);
    }
  }
}

/** How many snips and characters have each name. */
function measureTargets(targets: readonly Tagged[]): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const { end, value } of targets) {
    const size = end instanceof Snip ? 1 : end.to - end.from;
    for (const name of value.split(' ')) sizes.set(name, (sizes.get(name) ?? 0) + size);
  }
  return sizes;
}
