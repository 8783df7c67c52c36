/** A setting that the user can change, and that outlives the page. */
export interface Preference<Value> {
  /** The key under which it is stored, such as `editor:wrap-lines`. */
  readonly name: string;
  /** Its value until the user chooses one. */
  readonly default: Value;
  /** What a preferences dialog calls it. */
  readonly label?: string;
  /** A sentence that explains it. */
  readonly help?: string;
  /** Whether a value, given by a program or found in storage, is acceptable. */
  validate(value: unknown): boolean;
}

/**
 * Defines a preference. The definition is its key: pass it to `Preferences.get` and `set`.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function definePreference<Value>(definition: Preference<Value>): Preference<Value> {
  if (!definition.validate(definition.default)) {
    throw new TypeError(`The default of the preference ${definition.name} fails its own test.`);
  }
  return definition;
}
