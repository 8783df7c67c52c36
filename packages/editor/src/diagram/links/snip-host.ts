import { revising } from '../../pasteboard/model/board-edits.js';
import { isFixed } from '../../pasteboard/model/features.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Placement } from '../../pasteboard/model/placement.js';
import { createId } from '../../snips/ownership.js';
import { isLocated } from '../../snips/placing.js';
import { Snip, textOf } from '../../snips/snip.js';
import { nameOfSnip } from '../badges/names.js';
import { perVersion, type LinkHost, type Tagged, type Tags } from './link-host.js';

/** The tags that some placed snips have among their traits. */
export function tagsOf(placements: readonly Placement[]): Tags<Snip> {
  const tags: { link: Tagged<Snip>[]; target: Tagged<Snip>[] } = { link: [], target: [] };
  for (const { snip: end, traits } of placements) {
    if (traits?.link) tags.link.push({ end, value: traits.link });
    if (traits?.target) tags.target.push({ end, value: traits.target });
  }
  return tags;
}

function isSame(one: readonly Tagged[], other: readonly Tagged[]): boolean {
  return (
    one.length === other.length &&
    one.every(({ end, value }, index) => end === other[index]?.end && value === other[index].value)
  );
}

/** Keeps the links of a pasteboard in the traits of its snips. */
export function createSnipHost(board: Pasteboard): LinkHost<Snip> {
  const { content } = board;
  const isNode = (snip: Snip): boolean =>
    !isLocated(snip) && (snip.editor !== null || textOf(snip) !== '');
  const writeTags: LinkHost<Snip>['writeTags'] = (tag, changes) =>
    board.make(
      revising(
        content.rawIndex,
        changes.map(({ end, value }) => [end, { traits: { [tag]: value ?? undefined } }]),
      ),
    );
  let tags = tagsOf([]);
  return {
    editor: board,
    holds: (end) => end instanceof Snip,
    // Most edits leave the tags alone, and then nothing that was worked out from them is lost.
    readTags: perVersion(board, () => {
      const now = tagsOf(content.rawIndex.ordered.map(({ placement }) => placement));
      if (!isSame(tags.link, now.link) || !isSame(tags.target, now.target)) tags = now;
      return tags;
    }),
    writeTags,
    findLink(end) {
      const value = content.traitsOf(end).link;
      return value === undefined ? undefined : { end, value };
    },
    link: (ends, value) =>
      writeTags(
        'link',
        ends.map((end) => ({ end, value })),
      ),
    nameTarget(end) {
      if (!content.traitsOf(end).target) writeTags('target', [{ end, value: createId() }]);
      return content.traitsOf(end).target ?? null;
    },
    listSelected: () => board.selection,
    *listPickable(test) {
      const { snips } = board;
      // What has no text is hard to tell apart, and comes last.
      for (const snip of snips) if (textOf(snip) !== '' && test(textOf(snip))) yield snip;
      for (const snip of snips) if (textOf(snip) === '' && test(nameOfSnip(snip))) yield snip;
    },
    isChangeable: (end) => !isFixed(board, end),
    listLoose: () => board.snips.filter((snip) => isNode(snip) && !board.getDependents(snip)[0]),
    carry: (end) => end,
    select({ id }) {
      // It may have been swapped for another.
      const snip = board.findSnip(id);
      if (!snip) return false;
      board.activate();
      board.select([snip], { reveal: true });
      return true;
    },
    repaint: () => content.damage(null),
  };
}
