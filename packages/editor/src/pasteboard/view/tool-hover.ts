import { pointerOf, type Contact } from './board-drag.js';
import type { BoardViewport } from './board-viewport.js';

/** Shows what the tool in hand has to show between presses. */
export class ToolHover {
  readonly #viewport: BoardViewport;
  readonly #isDragging: () => boolean;
  #contact: Contact | null = null;

  constructor(viewport: BoardViewport, isDragging: () => boolean) {
    this.#viewport = viewport;
    this.#isDragging = isDragging;
  }

  /** The pointer has moved, or has left. A finger does not hover. */
  moveTo(contact: Contact | null): void {
    this.#contact = contact?.isTouch ? null : contact;
    this.show();
  }

  noteKeys(keys: Partial<Contact>): void {
    if (this.#contact) this.moveTo({ ...this.#contact, ...keys });
  }

  /** Asks the tool again, unless a drag has a preview of its own on show. */
  show(): void {
    if (this.#isDragging()) return;
    const viewport = this.#viewport;
    const { board, staging } = viewport;
    const tool = board.tools.all.get(board.tools.current);
    const preview = tool?.hover?.(board, this.#contact && pointerOf(viewport, this.#contact));
    if (preview || staging.preview) viewport.showPreview(preview ?? null);
  }
}
