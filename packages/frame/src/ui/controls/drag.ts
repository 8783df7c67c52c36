/** How far the pointer goes before a press counts as a drag, in pixels. */
const SLOP = 4;

/** What a drag does. */
export interface DragHandler {
  /** The pointer has moved, and is this far from where it was pressed. */
  move(event: PointerEvent, by: { readonly x: number; readonly y: number }): void;
  /** A drag that moved is over: released, or else cancelled by Escape or by losing the pointer. */
  end(isReleased: boolean): void;
}

/** Follows the pointer from a press on the element that is handling `press`. */
export function followDrag(press: PointerEvent, handler: DragHandler): void {
  if (press.button !== 0) return;
  const grip = press.currentTarget as HTMLElement;
  const page = grip.ownerDocument;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  const end = (isReleased: boolean): void => {
    listening.abort();
    if (hasMoved) handler.end(isReleased);
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    // A release outside the window can go unheard.
    if (event.buttons === 0) return end(false);
    const by = { x: event.clientX - press.clientX, y: event.clientY - press.clientY };
    if (!hasMoved && Math.hypot(by.x, by.y) < SLOP) return;
    if (!hasMoved && grip.isConnected) grip.setPointerCapture(press.pointerId);
    hasMoved = true;
    handler.move(event, by);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(false);
  };
  page.addEventListener('pointermove', onMove, options);
  page.addEventListener('pointerup', () => end(true), options);
  page.addEventListener('pointercancel', () => end(false), options);
  page.addEventListener('keydown', onKey, options);
  page.defaultView?.addEventListener('blur', () => end(false), { signal: listening.signal });
}
