/**
 * A redraw that moves or removes the focused element leaves the keys going nowhere. Call this before
 * one with the element that has the focus, if any, and the result afterwards: it runs `restore` if
 * the focus was dropped.
 */
export function guardFocus(holder: Element | null | undefined, restore: () => void): () => void {
  return () => {
    if (!holder) return;
    const { activeElement, body } = holder.ownerDocument;
    if (holder !== body && activeElement === body) restore();
  };
}
