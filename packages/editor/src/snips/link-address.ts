import { phrase, UserError } from 'mortise/core';

const LONGEST_ADDRESS = 4096;
/** How much of a bad address a message quotes. */
const LONGEST_QUOTE = 60;

/** Whether a value can be the name by which links know their target. */
export function isTargetName(value: unknown): value is string {
  return typeof value === 'string' && /^[\w-]{1,64}$/.test(value);
}

/** The name of the target that an address leads to, or `null` if it leads to the web. */
export function targetNameIn(address: string): string | null {
  return address.startsWith('#') ? address.slice(1) : null;
}

/** Whether a value is an `http(s)` address, or `#` and the name of a target. */
export function isAddress(value: unknown): value is string {
  if (typeof value !== 'string' || value.length > LONGEST_ADDRESS) return false;
  if (value.startsWith('#')) return isTargetName(value.slice(1));
  // Browsers drop some invisible characters, and others would disguise the address on show.
  if (!/^https?:\/\/[^\s\p{Cc}\p{Cf}]+$/iu.test(value)) return false;
  try {
    return new URL(value).hostname !== '';
  } catch {
    return false;
  }
}

/** Throws unless a value is an address that a link may have. */
export function checkAddress(value: unknown): string {
  if (isAddress(value)) return value;
  const text = typeof value === 'string' ? value : JSON.stringify(value ?? null);
  if (text.length > LONGEST_ADDRESS)
    throw new UserError(
      phrase`A link's address cannot have more than ${LONGEST_ADDRESS} characters.`,
    );
  const quote = text.slice(0, LONGEST_QUOTE);
  throw new UserError(phrase`A link cannot lead to “${quote}”, which is no http or https address.`);
}
