import type { Json } from 'mortise/core';

/** All that a snip knows of itself. It is what gets saved, copied and undone. */
export type SnipData = Readonly<Record<string, Json>>;

/** The objects that are most often mistaken for data. */
export type NotJson =
  | ((...args: never) => unknown)
  | Date
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | ArrayBufferView;

/** A type with its interfaces spelt out, so that the compiler sees JSON, and without what is none. */
export type Spelt<Value> = Value extends Json
  ? Value
  : Value extends NotJson
    ? never
    : Value extends object
      ? { [Name in keyof Value]: Spelt<Value[Name]> }
      : never;

/** Takes any property that is JSON. For another, the compiler's message quotes what is wanted. */
export type JsonOnly<Data> = {
  [Name in keyof Data]: Required<Data>[Name] extends Spelt<Data[Name]>
    ? unknown
    : | 'JSON: null, a boolean, a number, a string, or a list or object of those'
      | Extract<Data[Name], null>;
};

/** What a kind may declare as its data: a type or an interface that holds nothing but JSON. */
export type PlainData<Data> = SnipData | JsonOnly<Data>;

/**
 * A kind's data as it is read. Each `Extract` only proves, to generic code too, what it then is, and
 * the second branch lets such code give its own `Data`.
 */
export type HeldData<Data> =
  | { [Name in keyof Data]: Extract<Extract<Spelt<Data[Name]>, Data[Name]>, Json> }
  | (Data & SnipData);

/** Some of a kind's data. A snip whose kind is not known takes that of any. */
export type SomeData<Data> = Partial<Data> | (string extends keyof Data ? object : never);

/** A built-in kind's data with what a subclass adds. `instanceof` gives `any`, which adds nothing. */
export type ExtendedData<Data, Own> = Data &
  (object extends Required<Own> ? unknown : 0 extends 1 & Own ? unknown : Own);
