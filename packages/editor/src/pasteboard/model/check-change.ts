import type { Editor } from '../../base/editor.js';
import { Kinds } from '../../snips/kinds.js';
import { checkCount } from '../../snips/limits.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import { kindOf, type Snip } from '../../snips/snip.js';
import type { BoardIndex } from './board-index.js';
import type { Replacement } from './pasteboard-change.js';

/** Throws unless the replacements fit a pasteboard's snips, and leave them sound. */
export function checkReplacements(
  owner: Editor,
  index: BoardIndex,
  replacements: readonly Replacement[],
): void {
  const kinds = owner.app.get(Kinds);
  const coming = new Map<string, Snip>();
  const going = new Set<Snip>();
  const touched = new Set<string>();
  for (const { before, after } of replacements) if (before && !after) going.add(before.snip);
  for (const { before, after } of replacements) {
    const { snip } = before ?? after;
    if ((before ? touched : coming).has(snip.id))
      throw new Error(`The snip "${snip.id}" is there twice.`);
    if (before) {
      touched.add(snip.id);
      if (index.get(snip).placement !== before)
        throw new RangeError('That change is for another state of the pasteboard.');
      continue;
    }
    snip[OWNERSHIP].checkFreeFor(owner);
    const present = index.find(snip.id)?.snip;
    if (present && !going.has(present))
      throw new Error(`There is already a snip with the id "${snip.id}".`);
    kinds.addSnipKind(kindOf(snip));
    coming.set(snip.id, snip);
  }
  checkCount(index.ordered.length + coming.size - going.size);

  for (const snip of coming.values()) {
    for (const id of snip.anchors) {
      const anchor = coming.get(id) ?? index.find(id)?.snip;
      if (!anchor || going.has(anchor))
        throw new Error(`A snip hangs on "${id}", which is not on the pasteboard.`);
      if (anchor.anchors.length > 0)
        throw new Error('A snip cannot hang on one that itself hangs on others.');
    }
  }
  for (const snip of going) {
    if (coming.get(snip.id)?.anchors.length === 0) continue;
    for (const dependent of index.dependentsOf(snip)) {
      if (!going.has(dependent.snip))
        throw new Error('A snip cannot go without those that hang on it.');
    }
  }
}
