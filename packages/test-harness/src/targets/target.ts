import { nameOf } from './name.js';
import { roleOf } from './role.js';

/** A whole accessible name, or a pattern to look for in it. */
export type Name = string | RegExp;

/** A description of something on screen. */
export interface Query {
  /** Its ARIA role, given or implied. */
  role?: string;
  name?: Name;
  /** Something that it is inside. */
  within?: Target;
  /** Which of several matches is meant, in reading order: 0 is the first, -1 the last. */
  index?: number;
}

/** What an action applies to: a name, a query or the element itself. */
export type Target = Name | Query | Element;

/** Whether an accessible name is the one asked for. */
export function matchesName(actual: string, wanted: Name): boolean {
  return typeof wanted === 'string' ? actual === wanted : actual.search(wanted) >= 0;
}

/** A name as error messages show it. */
export function quote(name: Name): string {
  return typeof name === 'string' ? JSON.stringify(name) : String(name);
}

/** An element as error messages show it: `button "Save"`, or `<div class="veil">`. */
export function describe(element: Element): string {
  const role = roleOf(element);
  if (role) {
    const name = nameOf(element);
    return name ? `${role} ${quote(name)}` : role;
  }
  const attribute = element.getAttributeNode('id') ?? element.getAttributeNode('class');
  return `<${element.localName}${attribute ? ` ${attribute.name}="${attribute.value}"` : ''}>`;
}
