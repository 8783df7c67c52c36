import { Disposables } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import { attempt } from '../../base/view/attempt.js';
import { FocusClaim } from '../../base/view/focus-claim.js';
import type { Theme } from '../../painting/colors.js';
import { encloses, type Point, type Rect, type Size } from '../../painting/geometry.js';
import type { Camera } from '../../painting/painter.js';
import { ThemeProbe } from '../../painting/view/theme-probe.js';
import { paintSnips } from '../../snips/paint-snips.js';
import type { Snip } from '../../snips/snip.js';
import { homeCamera, revealing, toBoard } from '../model/camera.js';
import { topOf } from '../model/levels.js';
import { visibleArea, type PasteboardView } from '../model/pasteboard-view.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { GRID, showGrid } from '../model/tools/snapping.js';
import type { Preview } from '../model/tools/tool.js';
import { BoardGuides } from './board-guides.js';
import { connectKeys } from './board-keys.js';
import { BoardLift } from './board-lift.js';
import { BoardLiveSnips } from './board-live-snips.js';
import { BoardOverlay } from './board-overlay.js';
import { BoardPointer } from './board-pointer.js';
import { BoardScene } from './board-scene.js';
import { describeFocus } from './board-speech.js';
import { BoardStaging } from './board-staging.js';
import { BoardTextField } from './board-text-field.js';
import { connectTransfers } from './board-transfers.js';

/** More pixels than this to the CSS pixel would cost memory and show nothing. */
const MOST_DENSITY = 4;

const HINT =
  'Tab selects items, the arrows move them and Enter edits. With nothing selected, Escape and Tab leave.';

/** One showing of a pasteboard in a canvas. It joins the parts, and paints once a frame. */
export class BoardViewport implements PasteboardView {
  readonly board: Pasteboard;
  /** The element that takes the focus and the pointer. */
  readonly surface: HTMLElement = document.createElement('div');
  readonly staging: BoardStaging;
  /** Aborted when the showing ends. */
  readonly signal: AbortSignal;
  size: Size = { width: 0, height: 0 };

  readonly #disposables = new Disposables();
  readonly #probe = new ThemeProbe(() => this.requestFrame());
  readonly #speech = document.createElement('div');
  readonly #claim: FocusClaim;
  readonly #overlay = new BoardOverlay();
  readonly #lift = new BoardLift();
  readonly #guides = new BoardGuides();
  readonly #scene: BoardScene;
  readonly #field: BoardTextField;
  readonly #live: BoardLiveSnips;
  readonly #pointer: BoardPointer;
  readonly #awaited = new Set<Promise<void>>();
  /** `null` while the canvas keeps all in view by itself. */
  #camera: Camera | null;
  #home: Camera = { x: 0, y: 0, zoom: 1 };
  #drawnCamera: Camera | null = null;
  #frame = 0;

  constructor(board: Pasteboard, root: ParentNode, camera: Camera | null) {
    const ending = new AbortController();
    this.signal = ending.signal;
    this.board = board;
    this.#camera = camera;
    this.#claim = new FocusClaim(board, root, () => board.view === this);
    this.staging = new BoardStaging(board);
    this.#scene = new BoardScene({
      paint: (painter, area) => {
        const shown = this.staging.listPainted(area);
        paintSnips(painter, shown);
        for (const rules of board.content.rules) rules.annotate?.(painter, shown);
      },
      requestFrame: () => this.requestFrame(),
      waitFor: (decoding) => this.#waitFor(decoding),
    });
    this.#field = new BoardTextField(this);
    this.#live = new BoardLiveSnips(this);
    this.#pointer = new BoardPointer(this);
    Object.assign(this.surface, {
      className: 'surface',
      tabIndex: 0,
      role: 'application',
      ariaRoleDescription: board.app.translate`drawing`,
      ariaDescription: board.app.translate(HINT),
    });
    Object.assign(this.#speech, { className: 'speech', ariaLive: 'polite', ariaAtomic: 'true' });
    this.surface.append(
      this.#scene.element,
      this.#lift.element,
      this.#overlay.element,
      this.#guides.element,
    );
    const elements = [
      this.#probe.element,
      this.surface,
      this.#live.element,
      this.#field.element,
      this.#speech,
    ];
    root.append(...elements);
    connectKeys(this, this.#pointer);
    connectTransfers(this);
    this.#watch();
    this.#disposables.add(() => {
      ending.abort();
      this.#claim.release();
      this.#pointer.cancel();
      this.#field.close();
      cancelAnimationFrame(this.#frame);
      if (board.content.viewInUse === this) board.noteFocus(false);
      for (const element of elements) element.remove();
    });
  }

  get camera(): Camera {
    return this.#camera ?? this.#home;
  }

  set camera(camera: Camera) {
    const isZoomed = camera.zoom !== this.camera.zoom;
    this.#camera = camera;
    this.#pointer.follow();
    this.requestFrame();
    if (isZoomed) this.board.announceUpdate();
  }

  get pointer(): Point | null {
    return this.#pointer.position && toBoard(this.camera, this.#pointer.position);
  }

  /** Whether the canvas lies within another editor's. */
  get isInBox(): boolean {
    return topOf(this.board).parent !== null;
  }

  get theme(): Theme {
    return this.#probe.theme;
  }

  editText(snip: Snip, at?: Point): void {
    if (snip.owner) this.board.content.reveal([snip]);
    this.#live.follow();
    if (!this.#live.viewOf(snip)?.focusControl()) this.#field.open(snip, at ?? null);
  }

  editProperty(snip: Snip, key: string): void {
    this.board.content.reveal([snip]);
    this.#field.open(snip, null, key);
  }

  cancelGesture(): boolean {
    return this.#pointer.cancel();
  }

  damage(area: Rect | null): void {
    this.#scene.damage(area);
  }

  goHome(): void {
    this.#camera = null;
    this.#measure();
  }

  /** Listens to the surface for as long as the showing lasts. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
  ): void {
    this.surface.addEventListener(type, listener, { signal: this.signal, passive: false });
  }

  /** Where an event is on the canvas, which may itself lie in a box that is zoomed. */
  locate({ clientX, clientY }: MouseEvent): Point {
    const { x, y, width } = this.surface.getBoundingClientRect();
    const scale = width / this.size.width || 1;
    return { x: (clientX - x) / scale, y: (clientY - y) / scale };
  }

  /** Carries out what the user did, and reports its errors. */
  act(work: () => unknown): void {
    const { app, content } = this.board;
    content.isUserActing = true;
    attempt(app, work);
    content.isUserActing = false;
  }

  showPreview(preview: Preview | null): void {
    const area = this.staging.show(preview);
    if (area) this.damage(area);
    this.requestFrame();
  }

  requestFrame(): void {
    if (!this.signal.aborted) this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  dispose(): void {
    this.#disposables.dispose();
  }

  #watch(): void {
    const { board, surface } = this;
    const observer = new ResizeObserver(() => {
      this.#probe.reset();
      this.#resize();
      this.#draw();
    });
    observer.observe(surface);
    const removals = [
      board.attachView(this),
      () => observer.disconnect(),
      board.updated.listen(() => this.#follow()),
      board.edited.listen(() => this.#pointer.cancel()),
      board.replaced.listen(() => this.#pointer.cancel()),
      board.app.get(Preferences).listen(showGrid, () => this.requestFrame()),
    ];
    for (const removal of removals) this.#disposables.add(removal);
    for (const element of [surface, this.#field.element]) {
      element.addEventListener('blur', () => board.noteFocus(false));
      element.addEventListener('focus', () => {
        board.content.viewInUse = this;
        board.noteFocus(true);
        board.announceUpdate();
      });
    }
    this.#watchDensity();
    this.#measure();
    queueMicrotask(() => this.signal.aborted || this.#follow());
  }

  /** The window may move to another screen, or the browser zoom. */
  #watchDensity(): void {
    const onChange = (): void => {
      this.#watchDensity();
      this.requestFrame();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal: this.signal,
    });
  }

  /** A panel that opens below the canvas, as on a phone, must not hide the selection that it edits. */
  #resize(): void {
    const before = visibleArea(this);
    this.#measure();
    const selected = this.board.content.selectionBounds;
    if (this.#camera && this.size.height > 0 && selected && encloses(before, selected))
      this.#camera = revealing(this.#camera, this.size, selected);
  }

  #measure(): void {
    const { board } = this;
    const { width, height } = getComputedStyle(this.surface);
    this.size = { width: parseFloat(width) || 0, height: parseFloat(height) || 0 };
    if (this.size.width === 0 || this.size.height === 0) return;
    board.content.offerRoom(this.size);
    if (board.arrange) this.damage(null);
    const { zoom } = this.camera;
    this.#home = homeCamera(board.bounds, this.size);
    // A box keeps fitting its content until the user takes it in hand.
    if (!this.isInBox && !board.arrange) this.#camera ??= this.#home;
    if (zoom !== this.camera.zoom) queueMicrotask(() => board.announceUpdate());
    this.requestFrame();
  }

  #follow(): void {
    const { board, surface } = this;
    surface.ariaLabel = board.label;
    if (!this.#camera && !board.hasFocus) this.#measure();
    // In a box, the view in use follows that of the document.
    if (board.parent && this.#claim.isChosen()) board.content.viewInUse = this;
    this.#live.follow();
    this.#field.follow();
    if (this.#claim.take()) surface.focus();
    this.#pointer.refresh();
    this.requestFrame();
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    const { board, surface, camera, size, theme } = this;
    this.#live.follow();
    this.#field.follow();
    this.#frame = 0;
    if (size.width === 0 || size.height === 0) return;
    const scale = this.isInBox
      ? Math.round((surface.getBoundingClientRect().width / size.width) * 100) / 100
      : 1;
    const framing = {
      camera,
      size,
      theme,
      density: Math.min(MOST_DENSITY, devicePixelRatio * (scale || 1)),
    };
    this.#scene.draw(framing);
    this.#lift.draw(board, this.staging, framing);
    this.#guides.draw(this.staging.preview, framing);
    this.#overlay.draw(board, this.staging, framing);
    // A drag changes neither the grid, unless it scrolls, nor what there is to say.
    if (this.#pointer.isDragging && camera === this.#drawnCamera) return;
    this.#drawnCamera = camera;
    this.#showGrid();
    const speech = surface.matches(':focus') ? describeFocus(board) : '';
    if (speech !== this.#speech.textContent) this.#speech.textContent = speech;
  }

  #showGrid(): void {
    const { board, camera, surface } = this;
    let step = GRID * camera.zoom;
    while (step < 12) step *= 5;
    const isShown =
      board.app.get(Preferences).get(showGrid) && (!this.isInBox || board.activeEditor === board);
    surface.classList.toggle('grid', isShown);
    surface.style.backgroundSize = `${step}px ${step}px`;
    surface.style.backgroundPosition = `${(camera.x - step / 2) % step}px ${(camera.y - step / 2) % step}px`;
  }

  #waitFor(decoding: Promise<void>): void {
    if (this.#awaited.has(decoding)) return;
    this.#awaited.add(decoding);
    this.board.app.track(
      decoding.then(() => {
        this.#awaited.delete(decoding);
        this.damage(null);
      }),
    );
  }
}
