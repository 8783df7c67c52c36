import type { Application } from 'mortise/core';
import { Preferences } from 'mortise/prefs';
import { DialogHost } from '../ui/dialogs/modal-dialog.js';
import { sideBarState } from './side-bar-state.js';
import type { SideBarView } from './side-bar-view.js';
import type { BarSide, SidePanel } from './side-panel.js';

/** The size of a bar until the user chooses one, in pixels. */
export const USUAL_SIZE = 256;

/** The most of the workspace that a bar takes, beside the frames and below them. */
export const MOST_SHARE = { beside: 0.35, below: 0.6 };

/** A side bar's room in the workspace. It is taken at once, so nothing jumps when the code arrives. */
export class Dock {
  readonly app: Application;
  readonly side: BarSide;
  readonly element: HTMLElement = document.createElement('div');
  /** The panels in sight. */
  panels: readonly SidePanel[] = [];
  /** Whether it lies below the frames, for want of width. */
  isBelow = false;
  view: SideBarView | null = null;
  #loading: Promise<void> | null = null;
  #height = USUAL_SIZE;

  constructor(app: Application, side: BarSide) {
    this.app = app;
    this.side = side;
  }

  /** Its width or, below the frames, its height. Only the width is stored. */
  get size(): number {
    if (this.isBelow) return this.#height;
    return this.app.get(Preferences).get(sideBarState).widths[this.side] ?? USUAL_SIZE;
  }

  set size(size: number) {
    const preferences = this.app.get(Preferences);
    const state = preferences.get(sideBarState);
    if (this.isBelow) this.#height = size;
    else
      preferences.set(sideBarState, { ...state, widths: { ...state.widths, [this.side]: size } });
    this.show(this.panels);
  }

  /** Shows these panels, or gives up its room if there are none. */
  show(panels: readonly SidePanel[]): void {
    const { app, element, isBelow } = this;
    this.panels = panels;
    element.slot = isBelow ? 'below' : this.side;
    const most = isBelow
      ? `max-height:${100 * MOST_SHARE.below}%`
      : `max-width:${100 * MOST_SHARE.beside}%`;
    element.style.cssText = `display:grid;flex:0 0 ${this.size}px;min-width:0;min-height:0;${most}`;
    if (panels.length === 0) element.remove();
    else if (!element.parentNode) app.get(DialogHost).append(element);
    if (this.view) this.view.redraw();
    else if (panels.length > 0 && !this.#loading) app.track(this.load());
  }

  /** Resolves once `view` is there. */
  load(): Promise<void> {
    return (this.#loading ??= import('./side-bar-view.js')
      .then(({ SideBarView }) => {
        this.view = this.element.appendChild(new SideBarView(this));
        this.view.redraw();
      })
      .finally(() => {
        // After a failure, the next request tries again.
        if (!this.view) this.#loading = null;
      }));
  }
}
