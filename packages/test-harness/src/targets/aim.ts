import { Refusal } from '../base/refusal.js';
import { isShown } from '../dom/state.js';
import { ancestry, childrenOf, elementAt, encloses, parentOf, type Point } from '../dom/tree.js';
import { describe, quote } from './target.js';

/**
 * A spot in a target: pixels from its top left corner, or the middle, start or end of the first
 * occurrence of some text that it shows.
 */
export type Place = Point | { text: string } | { before: string } | { after: string };

/** Where to put the pointer to hit an element. Scrolls if needed, and refuses a covered spot. */
export function aim(element: Element, place?: Place): Point {
  const reachable = (): Point | undefined =>
    candidates(element, place).find((point) => receives(element, elementAt(point)));

  let point = reachable();
  if (point) return point;
  const shown = place && !('x' in place) ? parentOf(textRange(element, place).start) : element;
  shown?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  point = reachable();
  if (point) return point;

  const [first] = candidates(element, place);
  const cover = first && elementAt(first);
  if (cover && !encloses(cover, element)) {
    throw new Refusal(`The ${describe(element)} is covered by ${describe(cover)}.`);
  }
  throw new Refusal(`The pointer cannot reach the ${describe(element)}${place ? ' there' : ''}.`);
}

/** The point for a place, whether or not the element is there to be hit. */
export function pointAt(element: Element, place: Place): Point {
  if ('x' in place) {
    if (!Number.isFinite(place.x + place.y)) throw new Refusal('x and y must be numbers.');
    const { left, top } = element.getBoundingClientRect();
    return whole(left + place.x, top + place.y);
  }
  const boxes = [...textRange(element, place).range.getClientRects()].filter((box) => box.width);
  const box = 'after' in place ? boxes.at(-1) : boxes[0];
  if (!box) throw new Refusal(`That text takes up no room in the ${describe(element)}.`);
  const y = box.top + box.height / 2;
  if ('text' in place) return whole(box.left + box.width / 2, y);
  return whole('before' in place ? box.left + 1 : box.right - 1, y);
}

/** Mouse events drop fractions, so both drivers get whole pixels. */
function whole(x: number, y: number): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

function receives(element: Element, hit: Element | null): boolean {
  return ancestry(hit).some(
    (outer) =>
      outer === element || (outer instanceof HTMLLabelElement && outer.control === element),
  );
}

/** The middle of each visible box first, then spots nearer its edges. */
function candidates(element: Element, place?: Place): Point[] {
  if (place) return [pointAt(element, place)];
  const clips = [new DOMRect(0, 0, innerWidth, innerHeight)];
  for (const outer of ancestry(element)) {
    const { overflow, position } = getComputedStyle(outer);
    if (outer === document.body) break;
    if (outer !== element && overflow !== 'visible') clips.push(outer.getBoundingClientRect());
    if (position === 'fixed' || position === 'absolute') break;
  }
  return [...element.getClientRects()].flatMap((box) => {
    const edges = (side: 'left' | 'top' | 'right' | 'bottom'): number[] =>
      [box, ...clips].map((each) => each[side]);
    const [left, top] = [Math.max(...edges('left')), Math.max(...edges('top'))];
    const [width, height] = [
      Math.min(...edges('right')) - left,
      Math.min(...edges('bottom')) - top,
    ];
    if (width <= 0 || height <= 0) return [];
    const fractions = [0.5, 0.15, 0.85];
    return fractions.flatMap((y) =>
      fractions.map((x) => whole(left + x * width, top + y * height)),
    );
  });
}

function textRange(element: Element, place: Exclude<Place, Point>): { range: Range; start: Text } {
  const text = 'text' in place ? place.text : 'before' in place ? place.before : place.after;
  const nodes = textNodes(element);
  const from = text ? nodes.reduce((all, node) => all + node.data, '').indexOf(text) : -1;
  const range = new Range();
  let start: Text | undefined;
  let offset = 0;
  for (const node of from < 0 ? [] : nodes) {
    const end = offset + node.length;
    if (!start && from < end) range.setStart((start = node), from - offset);
    if (start && from + text.length <= end) {
      range.setEnd(node, from + text.length - offset);
      return { range, start };
    }
    offset = end;
  }
  throw new Refusal(`The ${describe(element)} does not show the text ${quote(text)}.`);
}

function textNodes(element: Element): Text[] {
  return [...childrenOf(element)].flatMap((child) => {
    if (child instanceof Text) return [child];
    return child instanceof Element && isShown(child) ? textNodes(child) : [];
  });
}
