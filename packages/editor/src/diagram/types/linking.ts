import { allows, type Wording } from 'mortise/core';
import type { Graph, Link } from '../../pasteboard/graph/graph.js';
import type { DraftLink, EdgeKind } from '../../pasteboard/graph/new-edges.js';
import type { Joining } from '../../pasteboard/model/features.js';
import type { Replacement } from '../../pasteboard/model/pasteboard-change.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip, SnipData } from '../../snips/snip.js';
import { endsOf, type Ends } from './graph-queries.js';
import { createImage } from './image-snips.js';
import { findCandidates, findRefusal, type Candidates } from './legality.js';
import { typeIn, type ObjectType, type Schema } from './object-type.js';
import { Register } from './register.js';

type Board = Pasteboard & Graph;

function kindOf(type: ObjectType | undefined): EdgeKind | null {
  return type ? (type.kind as EdgeKind) : null;
}

/** Decides which arc a link makes, or tells the user why none. */
export class Linking {
  /** Tells the user why something cannot be done, or takes that back. */
  readonly refuse: (reason: Wording | null) => void;
  readonly #board: Board;
  readonly #schema: Schema;
  /** The user's answer, while the arc that it is about is being made. */
  #answer: ObjectType | undefined;
  /** What was found for the last two snips that the Arrow tool asked about. */
  #found: Candidates | null = null;

  constructor(board: Board, schema: Schema, refuse: (reason: Wording | null) => void) {
    this.#board = board;
    this.#schema = schema;
    this.refuse = refuse;
  }

  /** The kind of a new arc. Of several, the first serves a program, and a drag until it ends. */
  chooseKind({ from, to }: DraftLink): EdgeKind | null {
    if (to) return kindOf((this.#found = this.find({ from, to })).types[0]);
    const name = typeIn(this.#schema, from)?.name ?? '';
    const all = [...this.#schema.arcs.values()];
    const likely = all.find(({ pairs }) => pairs.some((pair) => pair.from.includes(name)));
    return kindOf(this.#preferred ?? likely ?? all[0]);
  }

  /** Whether an edit's new arcs, and those that it leads elsewhere, are legal. */
  allows(replacements: readonly Replacement[]): boolean {
    const board = this.#board;
    const register = Register.of(board);
    for (const { before, after } of replacements) {
      const type = before ? undefined : typeIn(this.#schema, after.snip);
      if (!after || type?.role !== 'arc') continue;
      const { id, anchors } = after.snip;
      const old = board.findSnip(id);
      // One that is pasted with its nodes is as legal as it was.
      if (anchors.some((end) => !board.findSnip(end))) continue;
      if (old?.anchors.join() === anchors.join()) continue;
      if (!this.#mayJoin(type, after.data, endsOf(register, after.snip, board))) return false;
    }
    return true;
  }

  /** Whether an arc may have other ends. It keeps its type, and does not count against itself. */
  canRejoin(was: Joining, { kind, data, start, end }: Joining): boolean | undefined {
    const type = [...this.#schema.arcs.values()].find((each) => each.kind === kind);
    if (!type) return undefined;
    const [from, to] = [start.snip, end.snip];
    if (from === was.start.snip && to === was.end.snip) {
      this.refuse(null);
      return true;
    }
    const register = Register.of(this.#board);
    return (
      this.#mayJoin(type, data, { from: register.find(from), to: register.find(to) }) &&
      allows(this.#board as Graph, 'canLink', { from, to } as Link)
    );
  }

  /** A new node that a snip can lead to, of the type of `like` if that is legal. */
  createNeighbor(like: Snip, from: Snip): Snip | null {
    const own = typeIn(this.#schema, like);
    const types = [...(own ? [own] : []), ...this.#schema.nodes.values()];
    const tried = types.map((type) => {
      const to = createImage(type);
      return { to, ...this.find({ from, to }) };
    });
    const found =
      tried.find(({ refusal }) => !refusal) ?? tried.find(({ isNear }) => isNear) ?? tried[0];
    this.refuse(found?.refusal ?? null);
    return found && !found.refusal ? found.to : null;
  }

  /** What could join two snips, given the tool in hand. */
  find({ from, to }: Link): Candidates {
    const register = Register.of(this.#board);
    const type = typeIn(this.#schema, to);
    // A neighbour is asked about before it goes in.
    const coming = type && { id: '', type, images: new Set<Snip>(), sample: to };
    const ends = { from: register.find(from), to: register.find(to) ?? coming };
    return findCandidates(register, ends, this.#preferred);
  }

  /** Runs `make`, whose new arc is of a type that the user has chosen. */
  making<Result>(type: ObjectType, make: () => Result): Result {
    this.#answer = type;
    try {
      return make();
    } finally {
      this.#answer = undefined;
    }
  }

  /** Runs a step of a gesture, and gives what could join the two snips that it asked about, if it did. */
  overhear(step: () => void): Candidates | null {
    this.#found = null;
    step();
    return this.#found;
  }

  #mayJoin(type: ObjectType, data: SnipData, ends: Partial<Ends>): boolean {
    const register = Register.of(this.#board);
    const own = register.findNamed(type, data);
    const moved = own?.images.size === 1 ? own : undefined;
    const refusal = findRefusal(register, type, { ...ends, moved });
    this.refuse(refusal);
    return refusal === null;
  }

  get #preferred(): ObjectType | undefined {
    const [, name = ''] = /^arc-(.*)/.exec(this.#board.tools.current) ?? [];
    return this.#answer ?? this.#schema.arcs.get(name);
  }
}
