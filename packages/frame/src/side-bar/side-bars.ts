import type { Application } from 'mortise/core';
import { guardFocus } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import { FrameGroup } from '../base/frame-group.js';
import type { Frame } from '../base/frame.js';
import { DialogHost } from '../ui/dialogs/modal-dialog.js';
import { Dock } from './dock.js';
import { sideBarState } from './side-bar-state.js';
import type { SidePanel } from './side-panel.js';

/** Below this width, in pixels, one panel at a time lies below the frames. */
const NARROW = 640;

/** The service that shows the active frame's panels in the workspace. */
export class SideBars {
  /** What each frame with `SideBar` offers. */
  readonly offers = new WeakMap<Frame, () => readonly SidePanel[]>();
  readonly #app: Application;
  readonly #docks: readonly Dock[];
  #isNarrow: boolean;
  /** The panel in sight while there is room for one only. That is not stored. */
  #only: string | null = null;
  #arranged = '';

  static create(app: Application): SideBars {
    return new SideBars(app);
  }

  private constructor(app: Application) {
    const host = app.get(DialogHost);
    const isNarrow = (): boolean => host.clientWidth > 0 && host.clientWidth < NARROW;
    const arrange = (): void => this.#arrange();
    this.#app = app;
    this.#docks = [new Dock(app, 'start'), new Dock(app, 'end')];
    this.#isNarrow = isNarrow();
    const resizing = new ResizeObserver(() => {
      if (this.#isNarrow === isNarrow()) return;
      this.#isNarrow = isNarrow();
      // Resizing canvases from within one observer's callback would upset their own.
      app.track(new Promise((resolve) => setTimeout(resolve)).then(arrange));
    });
    resizing.observe(host);
    app.disposables.add(() => resizing.disconnect());
    app.disposables.add(app.get(FrameGroup).changed.listen(arrange));
    app.disposables.add(app.get(Preferences).listen(sideBarState, arrange));
  }

  isShown({ name, isShownAtFirst = false }: SidePanel): boolean {
    if (this.#isNarrow) return name === this.#only;
    const { shown } = this.#app.get(Preferences).get(sideBarState);
    return Object.hasOwn(shown, name) ? shown[name] === true : isShownAtFirst;
  }

  setShown({ name }: SidePanel, isShown: boolean): void {
    const preferences = this.#app.get(Preferences);
    const state = preferences.get(sideBarState);
    if (this.#isNarrow) this.#only = isShown ? name : null;
    else preferences.set(sideBarState, { ...state, shown: { ...state.shown, [name]: isShown } });
    this.#arrange();
  }

  /** Shows a panel, and gives it the focus once it has loaded. */
  async focus(panel: SidePanel): Promise<void> {
    if (!this.isShown(panel)) this.setShown(panel, true);
    const dock = this.#docks.find(({ side }) => side === (panel.side ?? 'start'));
    await dock?.load();
    await dock?.view?.focusPanel(panel.name);
  }

  /** Takes the focus to the next panel in sight, and from the last back to the frame. */
  async focusNext(frame: Frame): Promise<void> {
    const shown = this.#docks.flatMap(({ panels }) => panels);
    const focused = this.#docks.map(({ view }) => view?.focusedName);
    const next = shown[shown.findIndex(({ name }) => focused.includes(name)) + 1];
    const panel = shown.length > 0 ? next : this.offers.get(frame)?.()[0];
    if (panel) await this.focus(panel);
    else frame.focus();
  }

  /** Frames are drawn at each key, and their panels seldom change. */
  #arrange(): void {
    const app = this.#app;
    if (app.disposables.isDisposed) return;
    const frame = app.get(FrameGroup).activeFrame;
    const offered = (frame && this.offers.get(frame)?.()) ?? [];
    const shown = offered.filter((panel) => this.isShown(panel));
    const { widths } = app.get(Preferences).get(sideBarState);
    const arranged = JSON.stringify([shown, widths, this.#isNarrow]);
    if (arranged === this.#arranged) return;
    this.#arranged = arranged;
    const { activeElement } = app.get(DialogHost).ownerDocument;
    const restoreFocus = guardFocus(activeElement, () => frame?.focus());
    for (const dock of this.#docks) {
      dock.isBelow = this.#isNarrow;
      dock.show(shown.filter(({ side = 'start' }) => side === dock.side));
    }
    restoreFocus();
    // A toolbar may show which panels are in sight.
    for (const each of app.get(FrameGroup).frames) each.requestUpdate();
  }
}
