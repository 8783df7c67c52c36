import { Refusal } from '../base/refusal.js';
import { findCaret } from '../dom/caret.js';
import { ancestry, elementAt, encloses, type Point } from '../dom/tree.js';
import { pointAt, type Place } from '../targets/aim.js';

/** A position between the characters of a line or paragraph. */
interface Caret {
  block: Element;
  offset: number;
}

/** Past this many words, pixels are easier to read. */
const mostWords = 6;

/** A point as pixels from a box's top left corner. */
export function offsetIn({ left, top }: DOMRect, { x, y }: Point): Point {
  return { x: Math.round(x - left), y: Math.round(y - top) };
}

/** The edge of a piece of text that puts the caret where a click at `point` does, if there is one. */
export function caretPlace(element: Element, point: Point): Place | undefined {
  const caret = caretAt(element, point);
  if (!caret) return undefined;
  const text = caret.block.textContent;
  const [head, tail] = [text.slice(0, caret.offset), text.slice(caret.offset)];
  const following = tail.match(/\s*\S+/g) ?? [];
  const preceding = head.slice(-200).match(/\S+\s*/g) ?? [];
  const places = Array.from({ length: mostWords }, (_, index) => {
    const before = { before: following.slice(0, index + 1).join('') };
    const after = { after: preceding.slice(-index - 1).join('') };
    return /^\S/.test(tail) ? [before, after] : [after, before];
  });
  return places.flat().find((place) => {
    const reached = caretFor(element, place);
    return reached?.block === caret.block && reached.offset === caret.offset;
  });
}

/** The word at a point, provided that it is the first of its kind in the element. */
export function wordPlace(element: Element, point: Point): Place | undefined {
  const caret = caretAt(element, point);
  if (!caret) return undefined;
  const words = new Intl.Segmenter(undefined, { granularity: 'word' });
  const segments = words.segment(caret.block.textContent);
  for (const word of [segments.containing(caret.offset), segments.containing(caret.offset - 1)]) {
    const text = word?.segment.trim();
    if (!text || caretFor(element, { text })?.block !== caret.block) continue;
    const [start, end] = [pointAt(element, { before: text }), pointAt(element, { after: text })];
    const isOver = point.x >= start.x - 1 && point.x <= end.x + 1;
    if (isOver && caretAt(element, start)?.offset === word?.index) return { text };
  }
  return undefined;
}

function caretFor(element: Element, place: Place): Caret | null {
  try {
    return caretAt(element, pointAt(element, place));
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

function caretAt(element: Element, point: Point): Caret | null {
  const hit = elementAt(point);
  if (!hit || !encloses(element, hit) || hit.matches('input, textarea')) return null;
  const block = ancestry(hit).find(
    (outer) => !/^(inline|contents)$/.test(getComputedStyle(outer).display),
  );
  const position = findCaret(hit, point);
  if (!block || !position || !block.contains(position.offsetNode)) return null;
  // Between lines and below the last, editors differ from the browser about the nearest position.
  const box = position.getClientRect();
  if (!box || point.y < box.top || point.y > box.bottom) return null;
  // The space beside a line only stands for its end where there is a caret to place.
  if (!block.matches(':read-write') && Math.abs(point.x - box.x) > box.height) return null;
  const range = new Range();
  range.setStart(block, 0);
  range.setEnd(position.offsetNode, position.offset);
  return { block, offset: range.toString().length };
}
