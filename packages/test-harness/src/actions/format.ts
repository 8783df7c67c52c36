import { describe } from '../targets/target.js';
import type { Action } from './actions.js';

/** An action as a line of a test: `await user.keystroke('Mod-s');`. */
export function formatAction({ name, args }: Action): string {
  return `await user.${formatCall(name, args)};`;
}

/** A call as source code. Elements and functions have no source, and are only described. */
export function formatCall(name: string, args: readonly unknown[]): string {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return `${name}(${given.map(literal).join(', ')})`;
}

function literal(value: unknown): string {
  if (typeof value === 'string') {
    const json = JSON.stringify(value);
    return value.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
  }
  if (typeof value === 'function') return '…';
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(', ')}])`;
  if ('nodeType' in value && value instanceof Element) return describe(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{ ${entries.map(([key, item]) => `${key}: ${literal(item)}`).join(', ')} }`;
}
