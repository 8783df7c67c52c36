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
 * Defines a capability. The definition is its key in `Modes.setCapability` and `getCapability`.
 *
 * @__NO_SIDE_EFFECTS__
 */
export function defineCapability<Value>(definition: Capability<Value>): Capability<Value> {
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
