import { isLikeDefault } from 'mortise/prefs';

/** A question that each mode may answer in its own way, such as whether its texts can be run. */
export interface Capability<Value> {
  /** Names it in error messages. */
  readonly name: string;
  /** The answer for plain text, and for modes that give none. */
  readonly default: Value;
  /** Tests the answer that is given for a mode. */
  validate(value: unknown): boolean;
}

/**
 * Defines a capability. The result is its key in `Modes.setCapability` and `getCapability`.
 * Without `validate`, an answer must be of the default's type.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function defineCapability<Value>(given: {
  readonly name: string;
  readonly default: Value;
  validate?(value: unknown): boolean;
}): Capability<Value> {
  const validate = (value: unknown): boolean => isLikeDefault(given.name, given.default, value);
  const definition = given.validate ? (given as Capability<Value>) : { ...given, validate };
  checkCapability(definition, definition.default);
  return definition;
}

/** Throws unless a value is one that the capability takes. */
export function checkCapability(capability: Capability<unknown>, value: unknown): void {
  if (capability.validate(value)) return;
  throw new TypeError(
    `${JSON.stringify(value)} is not a valid value for the capability ${capability.name}.`,
  );
}
