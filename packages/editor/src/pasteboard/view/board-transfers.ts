import type { Clipping } from 'mortise/core';
import { clippingIn, putClipping } from '../../base/view/transfers.js';
import type { Point } from '../../painting/geometry.js';
import { KillRing } from '../../snips/clipboard/kill-ring.js';
import { toBoard } from '../model/camera.js';
import { hasCopyableSelection } from '../model/board-copies.js';
import type { BoardViewport } from './board-viewport.js';

/** Connects a canvas to the browser's cut, copy, paste and drop. */
export function connectTransfers(viewport: BoardViewport): void {
  const { board, surface } = viewport;
  const insert = (clipping: Clipping, at: Point | null): void =>
    viewport.act(() => board.isLocked || board.insertClipping(clipping, at ?? undefined));
  const onClipboard = (event: ClipboardEvent): void => {
    if ((surface.getRootNode() as ShadowRoot).activeElement !== surface) return;
    event.stopPropagation();
    event.preventDefault();
    if (event.type === 'paste') return insert(clippingIn(event.clipboardData), viewport.pointer);
    if (!hasCopyableSelection(board) || !putClipping(event, board.getClipping())) return;
    board.app.get(KillRing).markStale();
    if (event.type === 'cut') viewport.act(() => board.delete(board.selection));
  };
  // Browsers send these to the page's text selection, wherever that is, and not to the focus.
  for (const type of ['cut', 'copy', 'paste'] as const) {
    surface.ownerDocument.addEventListener(type, onClipboard, {
      capture: true,
      signal: viewport.signal,
    });
  }
  viewport.listen('dragover', (event) => board.isLocked || event.preventDefault());
  viewport.listen('drop', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    surface.focus({ preventScroll: true });
    insert(clippingIn(event.dataTransfer), toBoard(viewport.camera, viewport.locate(event)));
  });
}
