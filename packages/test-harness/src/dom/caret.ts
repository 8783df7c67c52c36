import { ancestry, type Point } from './tree.js';

/** A place for the caret. In a field, the node is the field. */
export interface CaretPlace {
  readonly offsetNode: Node;
  readonly offset: number;
  getClientRect(): DOMRect | null;
}

/** Where a click puts the caret. `hit` is the element at the point. */
export function findCaret(hit: Element, point: Point): CaretPlace | null {
  // Where this is missing, its forerunner cannot see into shadow roots or fields.
  const page: Partial<Document> = document;
  if (page.caretPositionFromPoint) {
    const shadowRoots = ancestry(hit).flatMap((outer) => outer.shadowRoot ?? []);
    return page.caretPositionFromPoint(point.x, point.y, { shadowRoots });
  }
  const isField = hit instanceof HTMLInputElement || hit instanceof HTMLTextAreaElement;
  return isField ? measureField(hit, point) : measureText(hit, point);
}

/** The edge of a character that is nearest to the point, in the nearest line. */
function measureText(element: Element, { x, y }: Point): CaretPlace {
  let nearest: CaretPlace = { offsetNode: element, offset: 0, getClientRect: () => null };
  let least = { dx: Infinity, dy: Infinity };
  const range = new Range();
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    for (const { index, segment } of new Intl.Segmenter().segment(node.nodeValue ?? '')) {
      range.setStart(node, index);
      range.setEnd(node, index + segment.length);
      const boxes = [...range.getClientRects()];
      const box = boxes.find(({ width }) => width > 0) ?? boxes[0];
      if (!box) continue;
      const isAfter = segment !== '\n' && x > box.left + box.width / 2;
      const edge = new DOMRect(isAfter ? box.right : box.left, box.top, 0, box.height);
      const dx = Math.abs(x - edge.x);
      const dy = Math.max(box.top - y, y - box.bottom, 0);
      if (dy < least.dy || (dy === least.dy && dx < least.dx)) {
        const offset = isAfter ? range.endOffset : index;
        nearest = { offsetNode: node, offset, getClientRect: () => edge };
        least = { dx, dy };
      }
    }
  }
  return nearest;
}

/** A field's text cannot be measured, but that of a copy laid over it can. */
function measureField(field: HTMLInputElement | HTMLTextAreaElement, point: Point): CaretPlace {
  const style = getComputedStyle(field);
  const { x, y } = field.getBoundingClientRect();
  const copy = document.createElement('div');
  for (const name of style) copy.style.setProperty(name, style.getPropertyValue(name));
  Object.assign(copy.style, {
    position: 'fixed',
    inset: 'auto',
    margin: '0',
    left: `${x - field.scrollLeft}px`,
    top: `${y - field.scrollTop}px`,
    whiteSpace: field instanceof HTMLInputElement ? 'pre' : style.whiteSpace,
  });
  copy.textContent = field.value;
  document.documentElement.append(copy);
  const caret = measureText(copy, point);
  copy.remove();
  return { ...caret, offsetNode: field };
}
