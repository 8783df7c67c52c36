import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type WidgetType } from '@codemirror/view';

const guarded = new WeakSet<WidgetType>();
const owners = new WeakMap<Node, EditorView>();

/**
 * The views of a text share the widgets in its state, and some, such as those of
 * `@codemirror/merge`, keep the one element that they have drawn. Two views would take it from each
 * other for ever, and its buttons would serve a view that has closed. This gives each view its own.
 */
export function ownWidgetNodes(): Extension {
  let viewsEver = 0;
  return ViewPlugin.define((view) => {
    const update = (): void => {
      if (viewsEver > 1) guardWidgets(view);
    };
    viewsEver++;
    update();
    return { update };
  });
}

function guardWidgets({ state, viewport }: EditorView): void {
  const { anchor, head } = state.selection.main;
  const drawn = [viewport, state.doc.lineAt(anchor), state.doc.lineAt(head)];
  for (const set of state.facet(EditorView.decorations)) {
    if (typeof set === 'function') continue;
    for (const { from, to } of drawn) {
      set.between(from, to, (_from, _to, { spec }) => {
        const { widget } = spec as { widget?: WidgetType };
        if (widget && !guarded.has(widget)) guard(widget);
      });
    }
  }
}

function guard(widget: WidgetType): void {
  guarded.add(widget);
  const draw = Reflect.get(widget, 'toDOM') as (view: EditorView) => HTMLElement | null;
  const drawAfresh = (key: string, view: EditorView): HTMLElement | null => {
    try {
      return draw.call(Object.create(widget, { [key]: { value: null, writable: true } }), view);
    } catch {
      // It was given its element, and cannot make another.
      return null;
    }
  };
  Reflect.set(widget, 'toDOM', (view: EditorView): Node | null => {
    const fields = Object.entries(widget);
    const node = draw.call(widget, view);
    if (!node || owners.get(node) === view) return node;
    const [key] = fields.find(([, value]) => value === node) ?? [];
    const other = key === undefined ? null : drawAfresh(key, view);
    if (other) return other;
    if (node.isConnected && !view.dom.contains(node)) return node.cloneNode(true);
    owners.set(node, view);
    return node;
  });
}
