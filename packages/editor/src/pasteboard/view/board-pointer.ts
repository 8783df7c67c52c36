import { Platform } from 'mortise/core';
import { BUTTONS, mousePress } from '../../base/view/mouse-press.js';
import { along, clamp, distance, type Point } from '../../painting/geometry.js';
import { findEditorKind } from '../../snips/kinds.js';
import type { Snip } from '../../snips/snip.js';
import { panned, toBoard, zoomedAt } from '../model/camera.js';
import { widened } from '../model/features.js';
import { startString } from '../model/tools/built-in-tools.js';
import { gripAt, snipUnder } from '../model/tools/select-tool.js';
import { BoardDrag, pointerOf, type Contact } from './board-drag.js';
import type { BoardViewport } from './board-viewport.js';
import { ToolHover } from './tool-hover.js';

/** Two taps are a double tap within this many milliseconds and CSS pixels. */
const [TAP_TIME, TAP_DISTANCE] = [350, 24];
/** The height of a line, for wheels that count lines. */
const WHEEL_LINE = 16;

/** Turns the mouse, fingers and the wheel into gestures, panning and zooming. */
export class BoardPointer {
  /** Where the pointer is on the canvas. */
  position: Point | null = null;
  /** Whether Space is down, which makes any drag a pan. */
  #isSpaceHeld = false;
  readonly #viewport: BoardViewport;
  /** The pointers that are down. Without a drag, they pan and pinch. */
  readonly #contacts = new Map<number, Contact>();
  readonly #toolHover: ToolHover;
  #drag: BoardDrag | null = null;
  #hovered: Snip | null = null;
  #lastTap: (Point & { time: number }) | null = null;
  /** The tool that the last press was for. */
  #pressedTool = '';
  #wasTouch = false;
  #isMenuOpen = false;

  constructor(viewport: BoardViewport) {
    this.#viewport = viewport;
    this.#toolHover = new ToolHover(viewport, () => this.isDragging);
    viewport.listen('pointerdown', (event) => this.#onDown(event));
    viewport.listen('pointermove', (event) => this.#onMove(event));
    viewport.listen('pointerup', (event) => this.#onUp(event));
    viewport.listen('pointercancel', (event) => this.#isPalm(event) || this.cancel());
    viewport.listen('pointerleave', () => this.#onLeave());
    viewport.listen('dblclick', (event) => this.#wasTouch || this.#edit(event));
    // The mouse event that follows a tap would take the focus from a field that the tap has opened.
    viewport.listen('mousedown', (event) => {
      if (this.#wasTouch && viewport.staging.edited) event.preventDefault();
    });
    viewport.listen('wheel', (event) => this.#onWheel(event));
    viewport.listen('contextmenu', () => {
      this.cancel();
      this.#isMenuOpen = true;
    });
    viewport.listen('blur', () => {
      this.#isSpaceHeld = false;
      this.cancel();
    });
  }

  /** Whether a gesture's preview is on show. */
  get isDragging(): boolean {
    return this.#drag?.isDragging ?? false;
  }

  /** Ends what the pointer is doing, without its effect. Returns whether it was doing anything. */
  cancel(): boolean {
    const drag = this.#drag;
    this.#drag = null;
    this.#contacts.clear();
    drag?.cancel();
    if (drag) this.#toolHover.show();
    return drag !== null;
  }

  /** The camera has moved, perhaps under a drag. */
  follow(): void {
    if (this.#drag?.isDragging) this.#drag.update();
    else this.#toolHover.show();
  }

  /** The pasteboard, or the tool in hand, may have changed. */
  refresh(): void {
    this.showCursor();
    this.#toolHover.show();
  }

  /** A key has gone down or up. Returns whether the pointer has taken it. */
  noteKey(event: KeyboardEvent): boolean {
    const isDown = event.type === 'keydown';
    const drag = this.#drag;
    if (drag && isDown && event.key === 'Escape') return this.cancel();
    drag?.update(this.#keysOf(event));
    this.#toolHover.noteKeys(this.#keysOf(event));
    if (event.key !== ' ' || event.ctrlKey || event.metaKey || event.altKey) return drag !== null;
    this.#isSpaceHeld = isDown;
    this.showCursor();
    return true;
  }

  /** Shows the cursor for what a press would do now. */
  showCursor(
    contact: Contact | null = this.position && {
      isTouch: false,
      isShift: false,
      isCopy: false,
      ...this.position,
    },
  ): void {
    const { board, surface } = this.#viewport;
    if (this.#drag || !contact) return;
    const tool = board.tools.all.get(board.tools.current);
    const pointer = pointerOf(this.#viewport, contact);
    const own = tool?.getCursor?.(board, pointer) ?? 'crosshair';
    surface.title = (own === 'pointer' && gripAt(board, pointer)?.help) || '';
    const cursor = this.#contacts.size > 0 ? 'grabbing' : this.#isSpaceHeld ? 'grab' : own;
    surface.style.cursor = `var(--_busy, ${cursor || 'auto'})`;
  }

  #onDown(event: PointerEvent): void {
    if (this.#isPalm(event)) return;
    const viewport = this.#viewport;
    const { board, surface } = viewport;
    const contact = this.#contactOf(event);
    const pointer = pointerOf(viewport, contact);
    [this.position, this.#wasTouch, this.#isMenuOpen] = [contact, contact.isTouch, false];
    surface.focus({ preventScroll: true });
    const key = BUTTONS[event.button];
    if (!key || board.handleKey(mousePress(event, key, `${pointer.x},${pointer.y}`))) return;
    if (event.button === 2) {
      // The context menu is the pointer's way to what is locked.
      const snip = snipUnder(board, pointer, () => true);
      if (!snip || !board.isSelected(snip)) board.select(widened(board, snip ? [snip] : []));
      return;
    }
    // The hand may have come down before the stylus.
    if (event.pointerType === 'pen') this.#contacts.clear();
    // A second finger turns a drag into a pinch.
    this.#drag?.cancel();
    this.#contacts.set(event.pointerId, contact);
    this.#pressedTool = board.tools.current;
    const isPan = this.#contacts.size > 1 || event.button === 1 || this.#isSpaceHeld;
    const gesture = isPan ? null : board.tools.all.get(board.tools.current)?.begin(board, pointer);
    this.#drag = gesture ? new BoardDrag(viewport, gesture, contact) : null;
    // Capture brings the release even from outside the window.
    surface.setPointerCapture(event.pointerId);
    this.#hover(null);
    this.showCursor(contact);
  }

  #onMove(event: PointerEvent): void {
    const viewport = this.#viewport;
    const contact = this.#contactOf(event);
    const before = this.#contacts.get(event.pointerId);
    [this.position, this.#isMenuOpen] = [contact, false];
    this.#toolHover.moveTo(contact);
    if (!before) {
      if (event.buttons === 0) this.#hover(snipUnder(viewport.board, pointerOf(viewport, contact)));
      return this.showCursor(contact);
    }
    // The release went elsewhere, as to a system dialog.
    if (event.buttons === 0) return this.#release(event.pointerId);
    this.#contacts.set(event.pointerId, contact);
    this.#drag?.trace(() => passedBy(event).map((each) => this.#contactOf(each)));
    if (this.#drag) return this.#drag.update(contact);
    const other = [...this.#contacts].find(([id]) => id !== event.pointerId)?.[1];
    const [from, to] = other
      ? [along(before, other, 0.5), along(contact, other, 0.5)]
      : [before, contact];
    const scale = other ? distance(contact, other) / (distance(before, other) || 1) : 1;
    viewport.camera = panned(zoomedAt(viewport.camera, viewport.camera.zoom * scale, from), {
      x: to.x - from.x,
      y: to.y - from.y,
    });
  }

  #onUp(event: PointerEvent): void {
    if (!this.#contacts.has(event.pointerId)) return;
    const contact = this.#contactOf(event);
    this.#drag?.update(contact);
    const isTap = contact.isTouch && this.#drag?.isDragging === false;
    this.#release(event.pointerId);
    const last = this.#lastTap;
    const isDouble =
      isTap &&
      last &&
      event.timeStamp - last.time < TAP_TIME &&
      distance(last, contact) < TAP_DISTANCE;
    this.#lastTap = isTap && !isDouble ? { ...contact, time: event.timeStamp } : null;
    // Not every browser makes a double click of two taps.
    if (isDouble) this.#edit(event);
  }

  #release(id: number): void {
    const drag = this.#drag;
    this.#drag = null;
    this.#contacts.delete(id);
    drag?.finish();
    this.refresh();
  }

  /** The place where a context menu opened is where its Paste goes. */
  #onLeave(): void {
    if (!this.#isMenuOpen) this.position = null;
    this.#toolHover.moveTo(null);
    this.#hover(null);
  }

  #onWheel(event: WheelEvent): void {
    const viewport = this.#viewport;
    const { board, camera, size } = viewport;
    // A box that the caret is not in scrolls with its document.
    if (viewport.isInBox && board.activeEditor !== board) return;
    event.preventDefault();
    const unit = [1, WHEEL_LINE, size.height][event.deltaMode] ?? 1;
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    // A trackpad's pinch arrives as small steps with Ctrl, and a wheel's notch as one large one.
    if (event.ctrlKey || event.metaKey)
      viewport.camera = zoomedAt(
        camera,
        camera.zoom * Math.exp(-clamp(y, -20, 20) / 100),
        this.#contactOf(event),
      );
    else
      viewport.camera = panned(
        camera,
        event.shiftKey && x === 0 ? { x: -y, y: 0 } : { x: -x, y: -y },
      );
  }

  #edit(event: MouseEvent): void {
    const contact = this.#contactOf(event);
    const viewport = this.#viewport;
    const { board } = viewport;
    // The double click that ends another tool's work means nothing more.
    const isSelecting = board.tools.current === 'select' && this.#pressedTool === 'select';
    if (!isSelecting || viewport.staging.edited) return;
    const pointer = pointerOf(viewport, contact);
    const snip = snipUnder(board, pointer);
    const outcome = { isOpened: false };
    viewport.act(() => {
      outcome.isOpened = board.content.rules.some((rules) => rules.open?.(snip, pointer));
    });
    if (outcome.isOpened) return;
    if (snip) board.select([snip]);
    if (snip) board.commands.invoke('edit-snip');
    else if (!board.isLocked) startString(board, toBoard(viewport.camera, contact));
    if (snip?.editor) findEditorKind(snip.editor)?.placeCaret?.(snip.editor, event);
  }

  #hover(snip: Snip | null): void {
    if (snip === this.#hovered) return;
    this.#hovered = snip;
    this.#viewport.board.onHover(snip);
  }

  #isPalm({ pointerType }: PointerEvent): boolean {
    return pointerType === 'touch' && this.#drag?.isStylus === true;
  }

  #contactOf(event: MouseEvent & { pointerType?: string; pressure?: number }): Contact {
    return {
      ...this.#viewport.locate(event),
      isTouch: event.pointerType === 'touch',
      pressure: event.pointerType === 'pen' ? event.pressure : undefined,
      ...this.#keysOf(event),
    };
  }

  /** Many Linux desktops keep Alt with a drag for moving windows, so Ctrl copies too. */
  #keysOf({
    shiftKey,
    altKey,
    ctrlKey,
  }: MouseEvent | KeyboardEvent): Pick<Contact, 'isShift' | 'isCopy'> {
    return {
      isShift: shiftKey,
      isCopy: altKey || (ctrlKey && this.#viewport.board.app.get(Platform) !== 'mac'),
    };
  }
}

/** The moves that a browser has merged into one. It tells only secure pages of them. */
function passedBy(event: PointerEvent): PointerEvent[] {
  const merged = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
  return merged.length > 0 ? merged : [event];
}
