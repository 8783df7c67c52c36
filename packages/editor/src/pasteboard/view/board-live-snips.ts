import type { Editor } from '../../base/editor.js';
import { holderOf } from '../../snips/ownership.js';
import type { Snip } from '../../snips/snip.js';
import { SnipView } from '../../snips/view/snip-view.js';
import { toScreen } from '../model/camera.js';
import { isLevel } from '../model/levels.js';
import { visibleArea } from '../model/pasteboard-view.js';
import type { BoardViewport } from './board-viewport.js';
import { cssTurn } from './posed-elements.js';

/** With more snips in view, or at a smaller zoom, those with templates are painted instead. */
const [MOST_IN_VIEW, LEAST_ZOOM] = [500, 0.4];

/** The elements that lie over a scene: the box that has the caret, and the snips with templates. */
export class BoardLiveSnips {
  readonly element: HTMLElement = document.createElement('div');
  readonly #viewport: BoardViewport;
  readonly #views = new Map<Snip, SnipView>();

  constructor(viewport: BoardViewport) {
    this.#viewport = viewport;
    this.element.className = 'live';
  }

  /** The element of a snip that is live. */
  viewOf(snip: Snip): SnipView | undefined {
    return this.#views.get(snip);
  }

  /** Adds, places and removes the elements. */
  follow(): void {
    const viewport = this.#viewport;
    const { board, camera, staging } = viewport;
    const wanted = this.#listWanted();
    const damage = (snip: Snip): void => {
      if (snip.owner === board) viewport.damage(board.content.extentOf(snip));
    };
    staging.live = wanted;
    for (const [snip, view] of this.#views) {
      if (wanted.has(snip)) continue;
      this.#views.delete(snip);
      if (view.matches(':focus-within') && board.activeEditor === board)
        viewport.surface.focus({ preventScroll: true });
      view.remove();
      damage(snip);
    }
    for (const snip of wanted) {
      const view =
        this.#views.get(snip) ?? new SnipView({ snip, onLeave: () => viewport.surface.focus() });
      const place = staging.placeOf(snip);
      const { x, y } = toScreen(camera, place);
      const transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${camera.zoom})`;
      // CodeMirror cannot place a caret in a turned element, so a box is upright while it is edited.
      const { angle = 0, opacity = 1 } = (snip.render && place.traits) || {};
      Object.assign(view.style, {
        width: `${place.width}px`,
        height: `${place.height}px`,
        transform: transform + cssTurn({ x: place.width / 2, y: place.height / 2 }, angle),
        opacity,
      });
      view.follow();
      if (this.#views.has(snip)) continue;
      this.#views.set(snip, view);
      this.element.append(view);
      damage(snip);
    }
  }

  #listWanted(): Set<Snip> {
    const viewport = this.#viewport;
    const { board, camera, staging } = viewport;
    const isNear = camera.zoom >= LEAST_ZOOM && board.content.hasHadTemplates;
    const inView = isNear ? staging.list(visibleArea(viewport)) : [];
    const templated = (inView.length > MOST_IN_VIEW ? [] : inView).filter(
      ({ snip }) => snip.render && snip.owner === board,
    );
    const wanted = new Set(templated.map(({ snip }) => snip));
    let editor: Editor | null = board.activeEditor;
    while (editor && editor.parent !== board) editor = editor.parent;
    const box = editor && !isLevel(editor) && board.view === viewport && holderOf(editor);
    return box ? wanted.add(box) : wanted;
  }
}
