// The page as it is drawn: through open shadow roots and slots.

/** The element that a node is drawn inside. */
export function parentOf(node: Element | Text): Element | null {
  const parent = node.assignedSlot ?? node.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  return parent instanceof Element ? parent : null;
}

/** The nodes drawn directly inside an element. */
export function childrenOf(element: Element): Iterable<Node> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

/** An element, then everything around it, innermost first. */
export function ancestry(element: Element | null): Element[] {
  const chain = [];
  for (let next = element; next; next = parentOf(next)) chain.push(next);
  return chain;
}

/** Whether `inner` is `outer` or is drawn inside it. */
export function encloses(outer: Element, inner: Element | null): boolean {
  return ancestry(inner).includes(outer);
}

/** An element and all the elements drawn inside it, in reading order. */
export function subtree(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  if (assigned.length > 0) {
    for (const child of assigned) subtree(child, found);
    return found;
  }
  // This runs after every action, and sibling links are much faster than child lists.
  let child = (element.shadowRoot ?? element).firstElementChild;
  for (; child; child = child.nextElementSibling) subtree(child, found);
  return found;
}

/** The elements that an attribute such as `aria-labelledby` lists by id. */
export function referencedBy(element: Element, attribute: string): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute(attribute)?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById(id) ?? []);
}

/** The element that receives keys. */
export function focusedElement(): Element {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** A position in the viewport, in CSS pixels. */
export interface Point {
  x: number;
  y: number;
}

/** The element that receives the pointer at a point, or null outside the viewport. */
export function elementAt(point: Point): Element | null {
  let element = document.elementFromPoint(point.x, point.y);
  while (element?.shadowRoot) {
    const inner = element.shadowRoot.elementFromPoint(point.x, point.y);
    if (!inner || inner === element) return slotAt(element, point) ?? element;
    element = inner;
  }
  return element;
}

/** Hit testing gives slotted text to its host, but events on it go to its slot. */
function slotAt(host: Element, { x, y }: Point): Element | null {
  const range = new Range();
  for (const node of host.childNodes) {
    if (!(node instanceof Text)) continue;
    range.selectNodeContents(node);
    for (const box of range.getClientRects()) {
      if (x >= box.left && x <= box.right && y >= box.top && y <= box.bottom) {
        return node.assignedSlot;
      }
    }
  }
  return null;
}
