import type { Rect } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import type { Some, Values } from './attributes.js';

/** What the compiler knows of a definition: the values of each type, and the ends of each arc. */
export interface DiagramTypes<Held = unknown> {
  readonly nodes: Readonly<Record<string, Held>>;
  readonly arcs: Readonly<
    Record<string, { readonly attributes: Held; readonly from: string; readonly to: string }>
  >;
}

type NodeName<Types extends DiagramTypes> = keyof Types['nodes'] & string;
type ArcName<Types extends DiagramTypes> = keyof Types['arcs'] & string;

/** A node of any of some types, which `type` tells apart. */
export type AnyNode<Types extends DiagramTypes, Type = NodeName<Types>> =
  Type extends NodeName<Types> ? DiagramNode<Types, Type> : never;

/** An arc of any of some types, which `type` tells apart. */
export type AnyArc<Types extends DiagramTypes, Type = ArcName<Types>> =
  Type extends ArcName<Types> ? DiagramArc<Types, Type> : never;

/** A node or an arc. It follows edits, and undo brings back the very same one. */
export interface DiagramObject<Type extends string = string, Held = Values> {
  /** The same after saving and loading. */
  readonly id: string;
  readonly type: Type;
  /** Its present values. One that a file lacks, or has in another form, reads as its default. */
  readonly attributes: Held;
  /** The snips that show it, in any sub-diagram. A deleted object has none. */
  readonly images: Snip[];
  /** Changes attributes in all its images, as one undo step. Returns `false` if refused. */
  update(changes: Some<Held>): boolean;
  /** Deletes all its images, as one undo step. Returns `false` if refused. */
  delete(): boolean;
  /** Its type and its name, such as `Entity “order”`. */
  describe(): string;
}

/** A node of a typed diagram. */
export interface DiagramNode<
  Types extends DiagramTypes = DiagramTypes<Values>,
  Type extends NodeName<Types> = NodeName<Types>,
> extends DiagramObject<Type, Types['nodes'][Type]> {
  /** The node that holds it, or holds the first of its images that is in any. */
  readonly container: AnyNode<Types> | null;
  /** The arcs that start at it, of one type or of all. */
  getOutgoing<Arc extends ArcName<Types>>(type?: Arc): AnyArc<Types, Arc>[];
  /** The arcs that end at it, of one type or of all. */
  getIncoming<Arc extends ArcName<Types>>(type?: Arc): AnyArc<Types, Arc>[];
  /** The nodes at the other ends of its arcs, of one type or of all. */
  getNeighbors<Other extends NodeName<Types>>(type?: Other): AnyNode<Types, Other>[];
  /** The nodes that it holds directly, of one type or of all. */
  getContents<Other extends NodeName<Types>>(type?: Other): AnyNode<Types, Other>[];
}

/** An arc of a typed diagram. */
export interface DiagramArc<
  Types extends DiagramTypes = DiagramTypes<Values>,
  Type extends ArcName<Types> = ArcName<Types>,
> extends DiagramObject<Type, Types['arcs'][Type]['attributes']> {
  readonly from: AnyNode<Types, Types['arcs'][Type]['from']>;
  readonly to: AnyNode<Types, Types['arcs'][Type]['to']>;
}

/** One way in which a diagram breaks the rules of its definition. */
export interface DiagramProblem {
  /** A sentence, in the application's language. */
  readonly message: string;
  /** What it is about, or `null` for a snip of an unknown type. */
  readonly object: DiagramObject | null;
  /** The snips that are marked for it. */
  readonly images: readonly Snip[];
}

/** The objects of a whole document, each once. New ones go in the diagram whose model this is. */
export interface DiagramModel<Types extends DiagramTypes = DiagramTypes<Values>> {
  /** What is wrong, object by object. It is the same list until an edit changes it. */
  readonly problems: readonly DiagramProblem[];
  /** The nodes of one type or of all, from back to front. */
  getNodes<Type extends NodeName<Types>>(type?: Type): AnyNode<Types, Type>[];
  /** The arcs of one type or of all. One whose ends are of the wrong types is only a problem. */
  getArcs<Type extends ArcName<Types>>(type?: Type): AnyArc<Types, Type>[];
  /** The object that a snip is an image of. */
  getObject(snip: Snip): AnyNode<Types> | AnyArc<Types> | null;
  /** Adds a node, by default beside all others. Returns `null` if refused. */
  addNode<Type extends NodeName<Types>>(
    type: Type,
    attributes?: Some<Types['nodes'][Type]>,
    at?: Partial<Rect>,
  ): AnyNode<Types, Type> | null;
  /** Adds an arc between two nodes that have images in this diagram. Returns `null` if refused. */
  addArc<Type extends ArcName<Types>>(
    type: Type,
    ends: Pick<DiagramArc<Types, Type>, 'from' | 'to'>,
    attributes?: Some<Types['arcs'][Type]['attributes']>,
  ): AnyArc<Types, Type> | null;
  /** Shows a node once more, by default beside all others. Returns `null` if refused. */
  addImage(node: AnyNode<Types>, at?: Partial<Rect>): Snip | null;
}

/** The type of a diagram's nodes, as in `NodeOf<Schema, 'entity'>`. */
export type NodeOf<Diagram, Type = unknown> = Diagram extends {
  readonly model: DiagramModel<infer Types>;
}
  ? AnyNode<Types, Type & NodeName<Types>>
  : never;

/** The type of a diagram's arcs, as in `ArcOf<Schema, 'relationship'>`. */
export type ArcOf<Diagram, Type = unknown> = Diagram extends {
  readonly model: DiagramModel<infer Types>;
}
  ? AnyArc<Types, Type & ArcName<Types>>
  : never;
