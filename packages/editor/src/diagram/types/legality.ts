import { phrase, type Wording } from 'mortise/core';
import { countedAt, matches, nameOf, type Ends } from './graph-queries.js';
import type { ObjectType } from './object-type.js';
import type { Entry, Register } from './register.js';

/** Why a type of arc can never join two nodes, whatever other arcs they have. */
export function findMismatch(
  { top }: Register,
  type: ObjectType,
  ends: Partial<Ends>,
): Wording | null {
  const { from, to } = ends;
  const isPaired = type.pairs.some((pair) => matches(pair, ends));
  if (isPaired && (from !== to || type.declared.allowsLoops !== false)) return null;
  const [arc, start, end] = [type, from?.type, to?.type].map(
    (each) => each && top.app.translate(each.label),
  );
  if (!from || !to) return phrase`“${arc}” needs a node at each end.`;
  return isPaired
    ? phrase`“${arc}” cannot lead from a node to itself.`
    : phrase`“${arc}” cannot lead from “${start}” to “${end}”.`;
}

/** Why there cannot be one more arc of a type between two nodes. One that is `moved` does not count. */
export function findRefusal(
  register: Register,
  type: ObjectType,
  ends: Partial<Ends> & { readonly moved?: Entry },
): Wording | null {
  const mismatch = findMismatch(register, type, ends);
  if (mismatch) return mismatch;
  const arc = register.top.app.translate(type.label);
  for (const pair of type.pairs.filter((each) => matches(each, ends))) {
    for (const end of ['from', 'to'] as const) {
      const max = pair[end === 'from' ? 'outgoing' : 'incoming']?.max;
      const node = ends[end] as Entry;
      if (max === undefined) continue;
      const others = countedAt(register, node, { type, pair, end });
      if (others.filter((each) => each !== ends.moved).length < max) continue;
      const name = nameOf(register, node);
      return end === 'from'
        ? phrase`${name} may have at most ${max} outgoing “${arc}”.`
        : phrase`${name} may have at most ${max} incoming “${arc}”.`;
    }
  }
  return null;
}

/** The types that a new arc could have, or else why there are none. */
export interface Candidates {
  readonly types: readonly ObjectType[];
  readonly refusal: Wording | null;
  /** Whether only a count, or the bar on loops, is in the way. */
  readonly isNear?: boolean;
}

/** What could join two nodes. If the `preferred` type can, it is the only one. */
export function findCandidates(
  register: Register,
  ends: Partial<Ends>,
  preferred?: ObjectType,
): Candidates {
  const all = [...register.schema.arcs.values()];
  const types = all.filter((type) => !findRefusal(register, type, ends));
  if (preferred && types.includes(preferred)) return { types: [preferred], refusal: null };
  if (types.length > 0) return { types, refusal: null };
  // The type that came nearest has the most telling reason.
  const near = all.filter(({ pairs }) => pairs.some((pair) => matches(pair, ends)));
  const blamed = preferred && (near.length === 0 || near.includes(preferred)) ? preferred : near[0];
  if (blamed)
    return { types, refusal: findRefusal(register, blamed, ends), isNear: near.length > 0 };
  const [from, to] = [ends.from, ends.to].map(
    (end) => end && register.top.app.translate(end.type.label),
  );
  const refusal =
    from && to
      ? phrase`Nothing can lead from “${from}” to “${to}”.`
      : phrase`A link needs a node at each end.`;
  return { types, refusal };
}

/** Why a type of container does not take a type of node. */
export function findRejection(
  { top }: Register,
  container: ObjectType,
  node: ObjectType,
): Wording | null {
  const { translate } = top.app;
  return container.declared.accepts?.includes(node.name)
    ? null
    : phrase`“${translate(container.label)}” cannot hold “${translate(node.label)}”.`;
}
