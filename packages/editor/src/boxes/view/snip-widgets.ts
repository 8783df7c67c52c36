import { StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, WidgetType } from '@codemirror/view';
import { attempt } from '../../base/view/attempt.js';
import { guardFocus } from '../../base/view/focus-guard.js';
import { clippingIn } from '../../base/view/transfers.js';
import { loadCanvas } from '../../pasteboard/view/deferred-canvas.js';
import { attributeField } from '../../text/model/attributes.js';
import type { TextEditor } from '../../text/model/text-editor.js';
import { snipRuns, type Embedded } from '../model/snip-runs.js';
import type { EmbeddedSnipView } from './embedded-snip-view.js';

/** A text without snips does without their view, which is fetched once any text is on show. */
let View: typeof EmbeddedSnipView | undefined;

async function loadView(): Promise<void> {
  View ??= (await import('./embedded-snip-view.js')).EmbeddedSnipView;
}

const isView = (element: unknown): element is EmbeddedSnipView =>
  View !== undefined && element instanceof View;

/** Whether the view had come by a state's last transaction. */
const hasView = /* @__PURE__ */ StateField.define({ create: () => !!View, update: () => !!View });

/** Holds a snip's place while its view is on the way. */
class StandIn extends WidgetType {
  readonly #editor: TextEditor;

  constructor(editor: TextEditor) {
    super();
    this.#editor = editor;
  }

  toDOM({ dom }: EditorView): HTMLElement {
    const editor = this.#editor;
    const show = (): void => {
      if (!editor.disposables.isDisposed && !editor.state.field(hasView)) editor.dispatch({});
    };
    editor.app.track(loadView().then(show));
    return dom.ownerDocument.createElement('span');
  }
}

class SnipWidget extends WidgetType {
  readonly #value: Embedded;

  constructor(value: Embedded) {
    super();
    this.#value = value;
  }

  override get estimatedHeight(): number {
    const { snip, height } = this.#value;
    return typeof height === 'number' ? height : snip.editor ? 100 : snip.measure().height;
  }

  override eq(other: SnipWidget): boolean {
    return other.#value === this.#value;
  }

  toDOM(view: EditorView): HTMLElement {
    const element = new (View as typeof EmbeddedSnipView)(view, this.#value);
    element.follow();
    return element;
  }

  /** Keeping the element keeps the focus and the scrolling of what is in it. */
  override updateDOM(element: HTMLElement): boolean {
    const isSame = isView(element) && element.snip === this.#value.snip;
    if (isSame) element.show(this.#value);
    return isSame;
  }
}

const decorations = new WeakMap<Embedded, Decoration>();

function decorationOf(value: Embedded): Decoration {
  const decoration =
    decorations.get(value) ?? Decoration.replace({ widget: new SnipWidget(value) });
  decorations.set(value, decoration);
  return decoration;
}

/** CodeMirror moves or remakes a widget when a mark around it comes or goes, which drops the focus. */
const focusKeeper = /* @__PURE__ */ ViewPlugin.define((view) => ({
  update() {
    const holder = view.root.activeElement;
    if (!isView(holder)) return;
    const restoreFocus = guardFocus(holder, () => {
      if (!view.dom.isConnected) return;
      const isShown = snipRuns(view.state, view.viewport).some(
        ({ value }) => value.snip === holder.snip,
      );
      if (isShown) holder.snip.editor?.activeEditor.focus();
    });
    queueMicrotask(restoreFocus);
  },
}));

/** The text does not wait for them, but a later box must open at once, and offline too. */
const canvasFetcher = /* @__PURE__ */ ViewPlugin.define(() => {
  // A snip that needs one reports the failure.
  const timer = setTimeout(() => void Promise.allSettled([loadView(), loadCanvas()]));
  return { destroy: () => clearTimeout(timer) };
});

/** Shows each snip of a text in place of its character, and takes dropped images. */
export function snipWidgets(editor: TextEditor): Extension {
  const standIn = Decoration.replace({ widget: new StandIn(editor) });
  return [
    hasView,
    EditorView.decorations.compute([attributeField, hasView], (state) =>
      Decoration.set(
        snipRuns(state).map(({ from, to, value }) =>
          (state.field(hasView) ? decorationOf(value) : standIn).range(from, to),
        ),
      ),
    ),
    focusKeeper,
    canvasFetcher,
    EditorView.domEventHandlers({
      drop(event, view) {
        const { images = [] } = clippingIn(event.dataTransfer);
        if (images.length === 0) return false;
        editor.setSelection(view.posAtCoords(event, false));
        view.focus();
        attempt(editor.app, () => editor.insertClipping({ text: '', images }));
        return true;
      },
    }),
  ];
}
