import { ancestry } from '../dom/tree.js';
import type { Finder } from '../targets/find.js';
import { nameOf } from '../targets/name.js';
import { roleOf } from '../targets/role.js';
import type { Target } from '../targets/target.js';

/** An element, and how a script refers to it. */
export interface Named {
  element: Element;
  target: Target;
}

/** The shortest target that matches only this element, for an action that looks among `roles`. */
export function targetFor(finder: Finder, element: Element, roles?: string[]): Target | null {
  const role = roleOf(element) ?? undefined;
  if (!role && !element.ariaLabel) return null;
  const name = nameOf(element);
  const query = { ...(role && { role }), ...(name && { name }) };
  const fits = (target: Target): boolean => {
    const found = finder.all(target, { roles });
    return found.length === 1 && found[0] === element;
  };
  const short = [name, role && { role }, query].find((target) => target && fits(target));
  if (short) return short;

  const index = finder.all(query, { roles }).indexOf(element);
  if (index < 0) return null;
  for (const outer of ancestry(element).slice(1)) {
    if (!roleOf(outer) || !nameOf(outer) || !fits({ ...query, within: outer })) continue;
    const within = targetFor(finder, outer);
    if (within) return { ...query, within };
  }
  return { ...query, index };
}

/** The innermost element at or around `hit` that a script can refer to. */
export function nearestNamed(finder: Finder, hit: Element | null): Named | null {
  for (const element of ancestry(hit)) {
    const target = targetFor(finder, element);
    if (target) return { element, target };
  }
  return null;
}

/** The innermost element at or around `hit` that has one of these roles. */
export function closestRole(hit: Element | null, ...roles: string[]): Element | undefined {
  return ancestry(hit).find((element) => roles.includes(roleOf(element) ?? ''));
}
