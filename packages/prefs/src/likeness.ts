import { isRecord } from 'mortise/core';

/**
 * Whether a value is of the same type as a default, item by item and property by property. It
 * throws if the default, which belongs to `name`, does not tell its type.
 */
export function isLikeDefault(name: string, usual: unknown, value: unknown): boolean {
  if (typeof usual === 'number') return Number.isFinite(value);
  if (typeof usual === 'string' || typeof usual === 'boolean') return typeof value === typeof usual;
  const parts = Object.entries(usual ?? {});
  if (parts.length === 0) {
    throw new TypeError(
      `${name} needs validate: its default does not tell which values are valid.`,
    );
  }
  return Array.isArray(usual)
    ? Array.isArray(value) && value.every((item) => isLikeDefault(name, usual[0], item))
    : isRecord(value) && parts.every(([key, part]) => isLikeDefault(name, part, value[key]));
}
