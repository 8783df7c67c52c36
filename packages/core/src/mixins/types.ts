/** A class whose instances are `T`. TypeScript only merges constructors that take `any[]`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Constructor<T = object> = new (...args: any[]) => T;

/** What every mixin tells about itself, whatever its types. */
export interface MixinInfo {
  /** A unique name such as `editor:file`, used in error messages. */
  readonly id: string;
  /** The classes, mixins and interfaces that must be in place before this mixin. */
  readonly requires: readonly Requirement[];
  /** The interfaces that this mixin supplies. */
  readonly implements: readonly InterfaceInfo[];
}

/** A function from a class that has `Needs` to a subclass that also has `Adds`. */
export interface Mixin<Needs, Adds> extends MixinInfo {
  <Base extends Constructor<Needs>>(base: Base): Base & Constructor<Adds>;
  [Symbol.hasInstance](value: unknown): value is Needs & Adds;
}

/** What every interface tells about itself, whatever its type. */
export interface InterfaceInfo {
  /** A unique name, used in error messages. */
  readonly id: string;
  /** The methods that an implementation must have. */
  readonly methods: readonly PropertyKey[];
}

/** A set of methods that any class or mixin can supply, and a mixin can require. */
export interface Interface<Methods> extends InterfaceInfo {
  [Symbol.hasInstance](value: unknown): value is Methods;
}

/** A class, abstract or not, as a requirement. */
export type RequiredClass<T = object> = abstract new (...args: never[]) => T;

/** Something that a mixin builds on. */
export type Requirement = MixinInfo | InterfaceInfo | RequiredClass;

/** The type of an object that satisfies a mixin, interface or class: `InstanceOf<typeof X>`. */
export type InstanceOf<R> =
  R extends Mixin<infer Needs, infer Adds>
    ? Needs & Adds
    : R extends Interface<infer Methods>
      ? Methods
      : R extends RequiredClass<infer Instance>
        ? Instance
        : never;

/** The type of an object that satisfies every item of a list. */
export type InstanceOfAll<List> = List extends readonly [infer First, ...infer Rest]
  ? InstanceOf<First> & InstanceOfAll<Rest>
  : unknown;

/** All that a list of mixins adds. */
export type AddedBy<List> = List extends readonly [infer First, ...infer Rest]
  ? (First extends Mixin<infer _Needs, infer Adds> ? Adds : unknown) & AddedBy<Rest>
  : unknown;

/** Stands where a mixin comes too early, so that the compiler's message explains the fault. */
export interface MustComeAfter<Needs> {
  'this mixin needs a base class or an earlier mixin that supplies': Needs;
}

/** `List` itself, but for each mixin whose needs are unmet at its place. */
export type InOrder<Have, List> = List extends readonly [infer First, ...infer Rest]
  ? First extends Mixin<infer Needs, infer Adds>
    ? [Have extends Needs ? First : MustComeAfter<Needs>, ...InOrder<Have & Adds, Rest>]
    : [First, ...InOrder<Have, Rest>]
  : List;
