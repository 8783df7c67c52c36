import { listing, Refusal } from '../base/refusal.js';
import { isDisabled, isInert, isShown, topDialog } from '../dom/state.js';
import { ancestry, encloses, focusedElement, subtree } from '../dom/tree.js';
import { nameOf } from './name.js';
import { roleOf } from './role.js';
import { describe, matchesName, quote, type Query, type Target } from './target.js';

/** What an action adds to its target. */
export interface Kind {
  /** The roles to look among when the target gives none. */
  roles?: readonly string[];
  /** A further test of a candidate. */
  where?: (element: Element) => boolean;
}

/** Finds targets the way a person does: among what is shown, and not behind a modal dialog. */
export class Finder {
  readonly #root: Element;

  constructor(root: Element) {
    this.#root = root;
  }

  /** Every match, in reading order. */
  all(target: Target, kind: Kind = {}): Element[] {
    if (target instanceof Element) return [target];
    const query = toQuery(target);
    return search(this.#scope(query), query, kind);
  }

  /** The only match, or the only one in the active frame. */
  one(target: Target, kind: Kind = {}): Element {
    if (target instanceof Element) return target;
    const query = toQuery(target);
    const scope = this.#scope(query);
    const found = search(scope, query, kind);
    const [only, second] = found.length > 1 ? inActiveFrame(found) : found;
    if (!only) throw new Refusal(this.#explainMissing(scope, query, kind));
    if (!second) return only;
    throw new Refusal(
      `There is more than one ${phrase(query, kind)}. Narrow it with role, within or index.` +
        listing('These match:', found.map(describeInPlace)),
    );
  }

  /** The only match, provided that a person could use it now. */
  usable(target: Target, kind: Kind = {}): Element {
    const element = this.one(target, kind);
    const obstacle = obstacleTo(element);
    if (obstacle) throw new Refusal(`The ${describe(element)} is ${obstacle}.`);
    return element;
  }

  #scope({ within }: Query): Element {
    if (within !== undefined) return this.one(within);
    const dialog = topDialog();
    return dialog && !encloses(dialog, this.#root) ? dialog : this.#root;
  }

  #explainMissing(scope: Element, query: Query, kind: Kind): string {
    const wanted = phrase(query, kind);
    const place = scope === this.#root ? '' : ` in the ${describe(scope)}`;
    const everywhere = subtree(query.within === undefined ? this.#root : scope);
    const [unreachable] = everywhere.filter((element) => matches(element, query, kind));
    const obstacle = unreachable && query.index === undefined && obstacleTo(unreachable);

    const alike = search(scope, { role: query.role }, kind);
    const present = alike.length > 0 ? alike : search(scope, {}, {});
    const lines = present.map((each) => describe(each) + (isDisabled(each) ? ' (disabled)' : ''));
    return (
      (obstacle ? `The ${wanted} is ${obstacle}.` : `There is no ${wanted}${place}.`) +
      listing('What is there:', lines)
    );
  }
}

/** A target in its long form. */
export function toQuery(target: Exclude<Target, Element>): Query {
  if (typeof target === 'string' || target instanceof RegExp) return { name: target };
  // JavaScript callers often pass the null of a failed querySelector, or misspell a key.
  const given: unknown = target;
  if (typeof given !== 'object' || given === null || given instanceof Promise) {
    throw new Refusal(`A target is a name, a query or an element, not ${String(given)}.`);
  }
  const stray = Object.keys(target).find((key) => !/^(role|name|within|index)$/.test(key));
  if (stray) throw new Refusal(`A query takes role, name, within and index, not ${stray}.`);
  return target;
}

function matches(element: Element, { role, name }: Query, { roles, where }: Kind): boolean {
  const actual = roleOf(element);
  if (role ? actual !== role : roles && !roles.includes(actual ?? '')) return false;
  if (!actual && !element.ariaLabel) return false;
  return (where?.(element) ?? true) && (name === undefined || matchesName(nameOf(element), name));
}

function search(scope: Element, query: Query, kind: Kind): Element[] {
  let found = subtree(scope)
    .slice(query.within === undefined ? 0 : 1)
    .filter((element) => matches(element, query, kind))
    .filter((element) => isShown(element) && !isAriaHidden(element));
  if (query.name !== undefined && !query.role) {
    // A cell or a dialog often shares its name with the control inside it.
    const around = new Set(found.flatMap((element) => ancestry(element).slice(1)));
    found = found.filter((element) => !around.has(element));
  }
  if (query.index === undefined) return found;
  const chosen = found.at(query.index);
  return chosen ? [chosen] : [];
}

function isAriaHidden(element: Element): boolean {
  return ancestry(element).some((outer) => outer.ariaHidden === 'true');
}

function obstacleTo(element: Element): string | null {
  if (!element.isConnected) return 'not in the page';
  if (!isShown(element)) return 'hidden';
  const dialog = topDialog();
  if (dialog && !encloses(dialog, element)) return `behind the ${describe(dialog)}`;
  if (isInert(element)) return 'inert';
  return isDisabled(element) ? 'disabled' : null;
}

function isFrame(element: Element): boolean {
  return /^(tabpanel|document|region|dialog)$/.test(roleOf(element) ?? '');
}

/** The matches in the innermost frame around the focus that has any. */
function inActiveFrame(found: Element[]): Element[] {
  for (const frame of ancestry(focusedElement()).filter(isFrame)) {
    const inside = found.filter((element) => ancestry(element).slice(1).includes(frame));
    if (inside.length > 0) return inside;
  }
  return found;
}

function phrase({ role, name, index }: Query, { roles }: Kind): string {
  const named = name === undefined ? '' : ` named ${quote(name)}`;
  return (role ?? roles?.[0] ?? 'element') + named + (index === undefined ? '' : ` at ${index}`);
}

function describeInPlace(element: Element): string {
  const outer = ancestry(element).find((each) => each !== element && roleOf(each) && nameOf(each));
  return describe(element) + (outer ? ` in ${describe(outer)}` : '');
}
