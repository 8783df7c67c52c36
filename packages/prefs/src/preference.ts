import type { Field, Json } from 'mortise/core';
import { isLikeDefault } from './likeness.js';

/** The part of a [Standard Schema](https://standardschema.dev) that preferences use. */
export interface Schema<Value> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Value> | Promise<Verdict<Value>>;
  };
}

/** An accepted value, or what is wrong with it. */
export type Verdict<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A field that edits a preference, or a part of one. */
export interface PreferenceControl<Value> {
  readonly field: Field;
  /** What the field shows for a value. */
  read(value: Value): unknown;
  /** The value that results from the field's answer. */
  write(value: Value, answer: unknown): Value;
}

/** A setting that the user can change, and that outlives the page. */
export interface Preference<Value> {
  /** The key under which it is stored, such as `editor:wrap-lines`. */
  readonly name: string;
  /** Its value until the user or the site chooses one. */
  readonly default: Value;
  /** Tests a value that a program gives or storage holds: a predicate, or a synchronous schema. */
  readonly validate: ((value: unknown) => boolean) | Schema<Value>;
  /** Converts a value that JSON cannot hold, such as a `Set`. `fromJSON` may throw. */
  readonly marshal?: { toJSON(value: Value): Json; fromJSON(json: Json): unknown };
  /** Marks what the application remembers by itself. That is not listed, exported or restored. */
  readonly isState?: boolean;
  /** What a preferences dialog calls it. */
  readonly label?: string;
  /** A sentence that explains it. */
  readonly help?: string;
  /** The label of its panel in the preferences dialog. Defaults to "General". */
  readonly panel?: string;
  /** Its fields in that dialog, if one made from its label and type will not do. */
  readonly controls?: readonly PreferenceControl<Value>[];
  /** The values that a dialog offers. */
  readonly choices?: readonly { readonly value: Value; readonly label: string }[];
  /** The limits of a number, outside which it is invalid, and a dialog's step between them. */
  readonly range?: { readonly min: number; readonly max: number; readonly step?: number };
}

/** A {@link Preference} as it is defined. */
export interface PreferenceDefinition<Value> extends Omit<Preference<Value>, 'validate'> {
  /** Without it, a value must be one of the `choices`, or else of the default's type. */
  readonly validate?: Preference<Value>['validate'];
}

/**
 * Defines a preference. The result is its key: pass it to `Preferences.get` and `set`.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function definePreference<Value>(given: PreferenceDefinition<Value>): Preference<Value> {
  const { name, choices = [] } = given;
  const validate = (value: unknown): boolean =>
    given.choices?.some((choice) => toText(choice.value) === toText(value)) ??
    isLikeDefault(name, given.default, value);
  const definition = given.validate ? (given as Preference<Value>) : { ...given, validate };
  if (typeof name !== 'string' || name === '') throw new TypeError('A preference needs a name.');
  if (judge(definition, definition.default).issues) {
    throw new TypeError(`The default of the preference ${name} fails its own test.`);
  }
  for (const { value } of choices) encode(definition, value);
  return definition;
}

/**
 * Defines a preference that is on or off.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function defineSwitch(
  definition: Omit<Preference<boolean>, 'validate'>,
): Preference<boolean> {
  return definePreference({ ...definition, validate: (value) => typeof value === 'boolean' });
}

/** A value as it is stored. Throws if it is invalid, or would not come back from storage. */
export function encode<Value>(preference: Preference<Value>, value: Value): Json {
  const { name, marshal } = preference;
  const verdict = judge(preference, value);
  if (verdict.issues) {
    const shown = typeof value === 'object' || typeof value === 'string' ? toText : String;
    const reasons = verdict.issues.map(({ message }) => ` ${message}`).join('');
    throw new TypeError(`${shown(value)} is not a valid value for ${name}.${reasons}`);
  }
  const json = JSON.parse(toText(marshal ? marshal.toJSON(verdict.value) : verdict.value)) as Json;
  if (decode(preference, json)) return json;
  throw new TypeError(`The value of ${name} does not survive as JSON. Check its marshal option.`);
}

/** The value that stored data stands for, or `null` if it is invalid. */
export function decode<Value>(preference: Preference<Value>, json: Json): { value: Value } | null {
  try {
    const copy = structuredClone(json);
    const verdict = judge(
      preference,
      preference.marshal ? preference.marshal.fromJSON(copy) : copy,
    );
    return verdict.issues ? null : verdict;
  } catch {
    // Storage may hold anything, and neither function can be expected to foresee it all.
    return null;
  }
}

function toText(value: unknown): string {
  return JSON.stringify(value ?? null);
}

function judge<Value>(preference: Preference<Value>, value: unknown): Verdict<Value> {
  const { name, validate, range } = preference;
  if (range && !(typeof value === 'number' && value >= range.min && value <= range.max)) {
    return { issues: [{ message: `It must be from ${range.min} to ${range.max}.` }] };
  }
  // Some libraries' schemas are functions too, so look for the schema first.
  if (!('~standard' in validate))
    return validate(value) ? { value: value as Value } : { issues: [] };
  const verdict = validate['~standard'].validate(value);
  if (verdict instanceof Promise) {
    throw new TypeError(`The schema of the preference ${name} must be synchronous.`);
  }
  return verdict;
}
