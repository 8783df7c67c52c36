import { defineMixin, UserError, type CommandTable, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import type { Rect } from '../../painting/geometry.js';
import { createId } from '../../snips/ownership.js';
import type { Snip } from '../../snips/snip.js';
import { copiedWith } from '../model/board-copies.js';
import { revising } from '../model/board-edits.js';
import { selectedUnits } from '../model/board-selection.js';
import { addFeature, isSelectionHeld, withCarried, type BoardRules } from '../model/features.js';
import { Pasteboard } from '../model/pasteboard.js';
import { byDepth } from '../model/placement.js';
import { MOST_GROUP_DEPTH } from '../model/traits.js';
import {
  enteredPath,
  groupSeenFrom,
  groupsOf,
  partAround,
  pathAround,
  selectedGroups,
} from './group-levels.js';

/** A pasteboard whose snips can be grouped. The user selects a whole group, or enters it. */
export interface Grouping {
  /** Makes a group of snips and the groups that they are in. Returns its name, or `null` if refused. */
  group(snips: Iterable<Snip>): string | null;
  /** Ends groups, and leaves those within them. Returns `false` if refused. */
  ungroup(names: Iterable<string>): boolean;
  /** The names of the groups that a snip is in, from the outermost. */
  getGroups(snip: Snip): readonly string[];
  /** The snips in a group, at any depth, from back to front. */
  getGroupMembers(name: string): Snip[];
}

/** With more snips selected, the outline around them all is enough. */
const MOST_OUTLINED = 2000;

/** Goes one level into the group that a snip stands for, if it stands for one. */
function enter(board: Pasteboard, snip: Snip | null): boolean {
  const group = snip ? groupSeenFrom(board, enteredPath(board), snip) : undefined;
  if (!snip || group === undefined || board.content.rawIndex.groups.of(group).size < 2)
    return false;
  board.select(partAround(board, group, snip));
  return true;
}

const commands: CommandTable<Pasteboard & Grouping> = {
  'group-selection': {
    label: 'Group',
    isEnabled: (board) => !isSelectionHeld(board) && selectedUnits(board).length > 1,
    run(board) {
      const name = board.group(board.selection);
      if (name !== null) board.select(board.getGroupMembers(name));
      return name !== null;
    },
  },
  'ungroup-selection': {
    label: 'Ungroup',
    isEnabled: (board) => !isSelectionHeld(board) && selectedGroups(board).size > 0,
    run: (board) => board.ungroup(selectedGroups(board)),
  },
  'enter-group': {
    label: 'Enter Group',
    help: 'Select the parts of the group one by one',
    isEnabled(board) {
      const [name] = selectedGroups(board);
      const { selection, rawIndex } = board.content;
      return (
        name !== undefined && selection.size > 1 && rawIndex.groups.of(name).size === selection.size
      );
    },
    run: (board) => enter(board, board.content.lastSelected),
  },
  'leave-group': {
    label: 'Leave Group',
    isEnabled: (board) => board.tools.current === 'select' && enteredPath(board).length > 0,
    run: (board) => board.select(board.getGroupMembers(enteredPath(board).at(-1) ?? '')),
  },
};

function rulesOf(board: Pasteboard): BoardRules {
  const membersOf = (name: string | undefined): ReadonlySet<Snip> =>
    board.content.rawIndex.groups.of(name ?? '');
  const fellowsOf = (snip: Snip): ReadonlySet<Snip> =>
    membersOf(groupSeenFrom(board, enteredPath(board), snip));
  return {
    widen: fellowsOf,
    open: (snip) => enter(board, snip),
    isUnmarked: (snip) => board.isSelected(snip) && fellowsOf(snip).size > 1,
    listOutlines() {
      const { selection } = board.content;
      const parts = selection.size > MOST_OUTLINED ? [] : [...selectedGroups(board)];
      // A group that is the whole selection has that one's outline.
      const shown = parts.map(membersOf).filter(({ size }) => size > 1 && size < selection.size);
      return [...shown, membersOf(enteredPath(board).at(-1))].flatMap(
        (members): Rect | [] => board.content.extentOfFree(members) ?? [],
      );
    },
  };
}

/** `pasteboard:grouping`: groups within groups, which can be entered. */
export const Grouping: Mixin<Pasteboard, Grouping> = defineMixin(
  { id: 'pasteboard:grouping', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Grouping {
      constructor(options?: EditorOptions) {
        super(options);
        const keys = {
          'Mod-g': 'group-selection',
          'Mod-Shift-g': 'ungroup-selection',
          Enter: 'enter-group',
          Escape: 'leave-group',
        };
        addFeature(this, { commands, keys, rules: rulesOf(this) });
      }

      group(snips: Iterable<Snip>): string | null {
        const index = this.content.rawIndex;
        const given = new Set(snips);
        const path = pathAround(this, given);
        // The edges between them join too, so that they fade and take styles with the rest.
        const joining = copiedWith(this, given).flatMap(({ snip }) =>
          snip.anchors.length > 1 &&
          snip.anchors.every((id) => given.has(this.findSnip(id) as Snip))
            ? snip
            : [],
        );
        const members = new Set([
          ...given,
          ...joining.filter((edge) => groupsOf(this, edge).length <= path.length),
        ]);
        const inner = new Set(Array.from(given, (snip) => groupSeenFrom(this, path, snip)));
        for (const name of inner) for (const snip of index.groups.of(name ?? '')) members.add(snip);
        const name = createId();
        const changes = Array.from(members, (snip) => {
          const groups = [...path, name, ...groupsOf(this, snip).slice(path.length)];
          if (groups.length > MOST_GROUP_DEPTH)
            throw new UserError('Groups cannot be nested more than 64 deep.');
          return [snip, { traits: { groups } }] as const;
        });
        const front = Array.from(members, (snip) => index.get(snip))
          .sort(byDepth)
          .at(-1);
        return this.editSequence(() => {
          if (!front || !this.make(revising(index, changes))) return null;
          // Nothing from outside may lie between its parts.
          this.reorder(withCarried(this, members), { above: front.snip });
          return name;
        });
      }

      ungroup(names: Iterable<string>): boolean {
        const index = this.content.rawIndex;
        const ended = new Set(names);
        const members = new Set([...ended].flatMap((name) => [...index.groups.of(name)]));
        const changes = Array.from(members, (snip) => {
          const groups = groupsOf(this, snip).filter((name) => !ended.has(name));
          return [snip, { traits: { groups } }] as const;
        });
        return this.make(revising(index, changes));
      }

      getGroups(snip: Snip): readonly string[] {
        return groupsOf(this, snip);
      }

      getGroupMembers(name: string): Snip[] {
        const index = this.content.rawIndex;
        const entries = Array.from(index.groups.of(name), (snip) => index.get(snip));
        return entries.sort(byDepth).map(({ snip }) => snip);
      }
    },
);
