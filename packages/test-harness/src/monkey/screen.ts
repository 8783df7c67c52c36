import { isDisabled, isInert } from '../dom/state.js';
import { ancestry } from '../dom/tree.js';
import { Finder } from '../targets/find.js';
import { nameOf } from '../targets/name.js';
import { roleOf } from '../targets/role.js';
import { matchesName, type Query } from '../targets/target.js';
import type { Avoided, MoveContext } from './options.js';

/** Looks at the page once, and answers questions about what can be used. */
export function survey(root: Element, avoid: readonly Avoided[]): MoveContext['see'] {
  let shown: Element[] | undefined;
  return (...roles) =>
    roles.flatMap((role) => {
      shown ??= new Finder(root).all({});
      const elements = shown.filter((element) => roleOf(element) === role);
      const names = elements.map((element) => nameOf(element));
      return elements.flatMap((element, index) =>
        isDisabled(element) || isInert(element) || isAvoided(element, avoid)
          ? []
          : { element, target: queryFor(role, names, index) },
      );
    });
}

function queryFor(role: string, names: string[], index: number): Query {
  // An editor is named after its document, which changes as shrinking drops actions.
  if (role === 'textbox' && names.length === 1) return { role };
  const name = names[index];
  if (!name) return names.length === 1 ? { role } : { role, index };
  if (names.indexOf(name) === names.lastIndexOf(name)) return { role, name };
  return { role, name, index: names.slice(0, index).filter((other) => other === name).length };
}

/** Whether an element is, or is inside, something to be avoided. */
export function isAvoided(element: Element, avoid: readonly Avoided[]): boolean {
  if (avoid.length === 0) return false;
  return ancestry(element).some((outer) => {
    const actualRole = roleOf(outer);
    if (!actualRole) return false;
    const actualName = nameOf(outer);
    return avoid.some((each) => {
      const { role, name }: Query =
        typeof each === 'string' || each instanceof RegExp ? { name: each } : each;
      return (!role || role === actualRole) && (!name || matchesName(actualName, name));
    });
  });
}

/** Stops presses that reach an avoided element by a side road, such as typing into a menu. */
export function fenceOff(
  avoid: readonly Avoided[],
  onPress: () => void,
  signal: AbortSignal,
): void {
  const stop = (event: Event): void => {
    if (event instanceof KeyboardEvent && event.key !== 'Enter' && event.key !== ' ') return;
    const [target] = event.composedPath();
    if (!(target instanceof Element) || !isAvoided(target, avoid)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    onPress();
  };
  const presses = 'keydown pointerdown pointerup mousedown mouseup click auxclick dblclick';
  for (const type of presses.split(' ')) addEventListener(type, stop, { capture: true, signal });
}
