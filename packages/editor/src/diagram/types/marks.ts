import type { CommandTable } from 'mortise/core';
import { updatingAll } from '../../pasteboard/model/board-edits.js';
import type { BoardRules } from '../../pasteboard/model/features.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { badgeRules, type Badge } from '../badges/badges.js';
import { listDiagrams } from '../sub-diagrams/trails.js';
import { goTo } from './images.js';
import { attributeAt, typeOf } from './object-type.js';
import { problemsByImage } from './problems.js';
import { Register } from './register.js';
import { listStrayKeys } from './value-problems.js';

/** An exclamation mark. */
const GLYPH = [
  [0, -4, 0, 1],
  [0, 2.7, 0, 4.1],
];

/** The snips that had problems when each diagram was last painted. */
const painted = /* @__PURE__ */ new WeakMap<Pasteboard, ReadonlyMap<Snip, unknown>>();

/** The rules that mark each snip that has problems, and speak those. Pictures are made without them. */
export function problemMarks(board: Pasteboard): BoardRules {
  const badgeOf = (snip: Snip): Badge | null => {
    const problems = problemsByImage(Register.of(board)).get(snip);
    const describe = (): string => problems?.map(({ message }) => message).join('\n') ?? '';
    return problems ? { glyph: GLYPH, color: 'red', describe, press() {} } : null;
  };
  const rules = badgeRules(board, 'left', badgeOf);
  return {
    ...rules,
    adorn: undefined,
    annotate(painter, shown) {
      const marked = problemsByImage(Register.of(board));
      painted.set(board, marked);
      if (marked.size > 0) for (const { snip, place } of shown) rules.adorn?.(painter, snip, place);
    },
  };
}

/** An edit of one snip may give others a problem, or mend theirs. */
export function repaintMarks(register: Register): void {
  for (const board of listDiagrams(register.top)) {
    const before = board.view && painted.get(board);
    const now = before && problemsByImage(register);
    if (!before || !now || now === before) continue;
    painted.set(board, now);
    for (const snip of [...before.keys(), ...now.keys()]) {
      if (snip.owner === board && before.has(snip) !== now.has(snip))
        board.content.damage(board.content.extentOf(snip));
    }
  }
}

/** What takes the place of the values in a snip that its type has no place for. */
function withoutStrays(snip: Snip): SnipData {
  const type = typeOf(snip);
  const keys = type ? listStrayKeys(type, snip.data) : [];
  const values = type?.read(snip.data) ?? {};
  const sound = (name: string): SnipData[string] =>
    (Object.hasOwn(values, name) ? values[name] : null) ?? null;
  return Object.fromEntries(keys.map((key) => [key, sound(attributeAt(key) as string)]));
}

/** The commands that find and mend problems. */
export function problemCommands(): CommandTable<Pasteboard> {
  return {
    'select-next-problem': {
      label: 'Go to Next Problem',
      isEnabled: (board) => problemsByImage(Register.of(board)).size > 0,
      run(board) {
        const marked = [...problemsByImage(Register.of(board)).keys()];
        const at = board.focusedSnip ? marked.indexOf(board.focusedSnip) : -1;
        goTo(marked[(at + 1) % marked.length] as Snip);
      },
    },
    'discard-stray-values': {
      label: 'Discard Stray Values',
      help: 'Take out of the selected items the values that their types have no place for',
      isEnabled: (board) =>
        !board.isLocked &&
        board.selection.some((snip) => Object.keys(withoutStrays(snip)).length > 0),
      run(board) {
        const changes = board.selection.map((snip) => [snip, withoutStrays(snip)] as const);
        return board.make(updatingAll(board.content.rawIndex, changes));
      },
    },
  };
}
