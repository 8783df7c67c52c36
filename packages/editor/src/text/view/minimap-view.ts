import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type PluginValue, type ViewUpdate } from '@codemirror/view';

/** In pixels. A character is one pixel wide. */
const WIDTH = 96;
const ROW = 3;
/** Greys and blues that show on light and dark alike, so that a change of scheme needs no redraw. */
const INK = '#8b93a3a0';
const SELECTED = '#5b8cff55';

interface Layout {
  readonly height: number;
  /** The lines at the top of the map, and at the top and bottom of the canvas. */
  readonly start: number;
  readonly first: number;
  readonly last: number;
}

class MinimapView implements PluginValue {
  readonly #view: EditorView;
  readonly #canvas: HTMLCanvasElement;
  readonly #slider: HTMLElement;
  readonly #map: HTMLElement;
  readonly #measure = { read: () => this.#read(), write: (layout: Layout) => this.#draw(layout) };
  #layout: Layout = { height: 0, start: 1, first: 1, last: 1 };
  #drag: { y: number; scrollTop: number } | null = null;

  constructor(view: EditorView) {
    const page = view.dom.ownerDocument;
    this.#view = view;
    this.#map = view.dom.appendChild(page.createElement('div'));
    this.#map.className = 'mortise-minimap';
    // It offers nothing that the scroll bar and the keys do not.
    this.#map.ariaHidden = 'true';
    this.#canvas = this.#map.appendChild(page.createElement('canvas'));
    this.#slider = this.#map.appendChild(page.createElement('div'));
    this.#map.addEventListener('mousedown', (event) => event.preventDefault());
    this.#map.addEventListener('pointerdown', (event) => this.#press(event));
    this.#map.addEventListener('pointermove', (event) => this.#move(event));
    this.#map.addEventListener('wheel', ({ deltaY }) => view.scrollDOM.scrollBy(0, deltaY), {
      passive: true,
    });
    this.redraw();
  }

  update(update: ViewUpdate): void {
    if (update.geometryChanged || update.selectionSet) this.redraw();
  }

  destroy(): void {
    this.#map.remove();
  }

  redraw(): void {
    this.#view.requestMeasure(this.#measure);
  }

  #read(): Layout {
    const view = this.#view;
    const { doc } = view.state;
    const { scrollTop, scrollHeight, clientHeight: height } = view.scrollDOM;
    const lineAt = (y: number): number => doc.lineAt(view.lineBlockAtHeight(y).from).number;
    const progress = scrollTop / Math.max(1, scrollHeight - height);
    const [first, last] = [lineAt(scrollTop), lineAt(scrollTop + height)];
    const start = 1 + Math.round(progress * Math.max(0, doc.lines - height / ROW));
    return { height, first, last, start: Math.min(start, first) };
  }

  #draw(layout: Layout): void {
    const { height, start, first, last } = (this.#layout = layout);
    this.#slider.style.top = `${(first - start) * ROW}px`;
    this.#slider.style.height = `${(last - first + 1) * ROW}px`;
    const ratio = this.#map.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    Object.assign(this.#canvas, { width: WIDTH * ratio, height: height * ratio });
    const context = this.#canvas.getContext('2d');
    if (!context) return;
    context.scale(ratio, ratio);
    const { doc, selection, tabSize } = this.#view.state;
    let y = 0;
    for (const line of doc.iterLines(
      start,
      Math.min(doc.lines + 1, start + Math.ceil(height / ROW)),
    )) {
      const text = line.slice(0, WIDTH).replaceAll('\t', ' '.repeat(tabSize));
      for (const word of text.matchAll(/\S+/g))
        context.rect(4 + word.index, y, word[0].length, ROW - 1);
      y += ROW;
    }
    context.fillStyle = INK;
    context.fill();
    const [top, bottom] = [
      doc.lineAt(selection.main.from).number,
      doc.lineAt(selection.main.to).number,
    ];
    context.fillStyle = SELECTED;
    context.fillRect(0, (top - start) * ROW, WIDTH, (bottom - top + 1) * ROW);
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const view = this.#view;
    const { doc } = view.state;
    if (event.target !== this.#slider) {
      const row = Math.floor((event.clientY - this.#map.getBoundingClientRect().top) / ROW);
      const line = doc.line(Math.max(1, Math.min(doc.lines, this.#layout.start + row)));
      view.scrollDOM.scrollTop = view.lineBlockAt(line.from).top - this.#layout.height / 2;
    }
    this.#drag = { y: event.clientY, scrollTop: view.scrollDOM.scrollTop };
    if (event.isTrusted) this.#map.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    if (event.buttons === 0) this.#drag = null;
    if (!this.#drag) return;
    const { scrollDOM, state } = this.#view;
    const { height, first, last } = this.#layout;
    const track = Math.min(height, state.doc.lines * ROW) - (last - first + 1) * ROW;
    const share = (event.clientY - this.#drag.y) / Math.max(ROW, track);
    scrollDOM.scrollTop = this.#drag.scrollTop + share * (scrollDOM.scrollHeight - height);
  }
}

let extension: Extension | undefined;

/** Draws the lines near the visible ones in miniature, so that its cost does not grow with a text. */
export function minimapView(): Extension {
  return (extension ??= [
    ViewPlugin.fromClass(MinimapView, {
      eventObservers: {
        scroll() {
          this.redraw();
        },
      },
    }),
    EditorView.theme({
      '& > .cm-scroller': { marginRight: `${WIDTH}px` },
      '.mortise-minimap': {
        position: 'absolute',
        inset: '0 0 0 auto',
        width: `${WIDTH}px`,
        overflow: 'hidden',
        boxShadow: 'inset 1px 0 var(--_hover)',
        touchAction: 'none',
      },
      '.mortise-minimap canvas': { display: 'block', width: '100%' },
      '.mortise-minimap div': {
        position: 'absolute',
        width: '100%',
        background: 'var(--_hover)',
        opacity: '0.6',
      },
      '.mortise-minimap:hover div': { opacity: '1' },
      // On a phone the text needs all the room, and a finger scrolls well enough.
      '@media (max-width: 480px)': {
        '.cm-scroller': { marginRight: '0' },
        '.mortise-minimap': { display: 'none' },
      },
    }),
  ]);
}
