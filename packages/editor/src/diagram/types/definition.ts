import type { Wording } from 'mortise/core';
import type { Size } from '../../painting/geometry.js';
import type { ConnectorData } from '../../pasteboard/connectors/connector-data.js';
import type { FigureData } from '../../pasteboard/figures/figure-snip.js';
import type { EdgeData } from '../../pasteboard/graph/edge-snip.js';
import type { Attributes, Exactly, ValuesOf } from './attributes.js';
import type { DiagramArc, DiagramNode } from './model-types.js';

/** What a check of the author's says: what is wrong, or nothing. */
type Verdict = Wording | false | null | undefined;

/** The names of the attributes that hold a text. */
type TextName<Held> = {
  [Name in keyof Held]: string extends Held[Name] ? Name : never;
}[keyof Held];

/**
 * A label: the name of a text attribute, a function of all the attributes, or such a function with
 * the attribute that the user edits in the label's place.
 */
export type Caption<Held> =
  | TextName<Held>
  | ((attributes: Held) => string)
  | { readonly edits: TextName<Held>; readonly format: (attributes: Held) => string };

/** Some of a snip's data, each as the value that it starts with or as a function that it follows. */
export type Look<Data, Held> = {
  readonly [Name in Exclude<keyof Data, `${string}abel`>]?:
    Data[Name] | ((attributes: Held) => Data[Name]);
};

/** What the types of nodes and of arcs share. */
interface ObjectDeclaration<Declared, Object> {
  /** What the user calls the type. Defaults to its name in words. */
  readonly label?: string;
  /** The key that chooses its tool. */
  readonly key?: string;
  /** Its tool's icon: an SVG path, to be stroked in a box of 16 by 16. */
  readonly icon?: string;
  readonly attributes?: Declared & Attributes & NoInfer<Exactly<Declared>>;
  /** Its label. Defaults to its first text attribute. */
  readonly caption?: NoInfer<Caption<ValuesOf<Declared>>>;
  /** Says what else is wrong with an object. It is asked again after each edit. */
  findProblems?(
    attributes: NoInfer<ValuesOf<Declared>>,
    object: Object,
  ): Verdict | readonly Verdict[];
}

/** A type of node. */
export interface NodeDeclaration<Declared, NodeName> extends ObjectDeclaration<
  Declared,
  DiagramNode
> {
  readonly look?: NoInfer<Look<FigureData, ValuesOf<Declared>>>;
  /** The size that it starts with. It grows for its text. */
  readonly size?: Size;
  /** Makes its label a title, with these rows under it. A row's cells line up with the others'. */
  rows?(attributes: NoInfer<ValuesOf<Declared>>): readonly (string | readonly string[])[];
  /** Makes it a container for nodes of these types. */
  readonly accepts?: readonly NodeName[];
}

/** How many arcs a node may have. */
export interface Count {
  readonly min?: number;
  readonly max?: number;
}

/** Types of node that an arc may join. */
export interface Pair<NodeName> {
  readonly from: NodeName | readonly NodeName[];
  readonly to: NodeName | readonly NodeName[];
  /** How many such arcs start at each node of the types in `from`. */
  readonly outgoing?: Count;
  /** How many such arcs end at each node of the types in `to`. */
  readonly incoming?: Count;
}

/** A type of arc. */
export interface ArcDeclaration<Declared, NodeName> extends ObjectDeclaration<
  Declared,
  DiagramArc
> {
  readonly look?: NoInfer<Look<EdgeData & ConnectorData, ValuesOf<Declared>>>;
  /** The label at its start. */
  readonly startCaption?: NoInfer<Caption<ValuesOf<Declared>>>;
  /** The label at its end. */
  readonly endCaption?: NoInfer<Caption<ValuesOf<Declared>>>;
  /** The ends that it may have. By default it joins any two nodes. */
  readonly pairs?: readonly Pair<NodeName>[];
  /** With `false`, it cannot lead from a node to itself. */
  readonly allowsLoops?: boolean;
}

/** What {@link defineDiagram} takes. The compiler infers all three arguments. */
export interface DiagramDefinition<Nodes, Arcs, Pairs> {
  /** Begins the names of its kinds of snip in files, as in `acme:plan`. Defaults to `diagram`. */
  readonly name?: string;
  readonly nodes: { [Name in keyof Nodes]: NodeDeclaration<Nodes[Name], NoInfer<keyof Nodes>> };
  readonly arcs: {
    [Name in keyof Arcs]: ArcDeclaration<Arcs[Name], NoInfer<keyof Nodes>>;
  } & Inferring<Nodes, { [Name in keyof Pairs]: { readonly pairs?: Pairs[Name] } }>;
}

/** The compiler infers from `Pattern`, which then vanishes and so stays out of its messages. */
type Inferring<Known, Pattern> = [Known] extends [never] ? Pattern : unknown;

type EndOf<Pairs, End extends 'from' | 'to', NodeName> = Pairs extends readonly Record<
  End,
  infer Names
>[]
  ? (Names extends readonly (infer Name)[] ? Name : Names) & NodeName
  : NodeName;

/** What the model needs to know of a definition. */
export type DefinedTypes<Nodes, Arcs, Pairs> = {
  readonly nodes: { readonly [Name in keyof Nodes]: ValuesOf<Nodes[Name]> };
  readonly arcs: {
    readonly [Name in keyof Arcs]: {
      readonly attributes: ValuesOf<Arcs[Name]>;
      readonly from: EndOf<Pairs[Name & keyof Pairs], 'from', keyof Nodes & string>;
      readonly to: EndOf<Pairs[Name & keyof Pairs], 'to', keyof Nodes & string>;
    };
  };
};
