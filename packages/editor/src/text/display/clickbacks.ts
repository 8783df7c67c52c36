import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { defineMixin, Keymap, type Mixin, type Removal, type ServiceKey } from 'mortise/core';
import { Keymapped } from '../../base/keymapped.js';
import type { TextRange } from '../../base/text-range.js';
import { Marks } from '../model/marks.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';

/** What a range does when it is clicked. */
export interface Clickback {
  /** Gets the range, where it is now. */
  run(range: TextRange): unknown;
  /** A tooltip. */
  readonly help?: string;
  /** Whether it runs when the button goes down, rather than when it comes up in the range. */
  readonly isOnPress?: boolean;
}

/** A text with ranges that act like links. */
export interface Clickbacks {
  /** Makes a range clickable, over earlier ones. It follows edits, and is never saved. */
  addClickback(range: TextRange, clickback: Clickback): Removal;
}

const COMMAND = 'run-clickback';

const ClickbackKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: { 'Mod-Enter': COMMAND } }),
};

const theme = /* @__PURE__ */ EditorView.theme({
  '.mortise-clickback': { color: 'var(--_accent)', textDecoration: 'underline', cursor: 'pointer' },
  '.mortise-clickback:active': { background: 'var(--_selection)' },
});

type Links = Marks<{ clickback: Clickback }>;

/** `text:clickbacks`: ranges that run a function on a click, or on Mod+Enter at the caret. */
export const Clickbacks: Mixin<TextEditor & Keymapped, Clickbacks> = defineMixin(
  { id: 'text:clickbacks', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Clickbacks {
      readonly #links: Links = new Marks(this, (links) => showLinks(this, links));

      constructor(options?: TextEditorOptions) {
        super(options);
        const find = (place?: string): ReturnType<Links['list']>[number] | undefined => {
          const { head } = this.state.selection.main;
          return place === undefined
            ? this.#links.list({ from: head, to: head }).at(-1)
            : linkOver(this.#links, Number(place));
        };
        this.commands.add({
          [COMMAND]: {
            label: 'Follow Link',
            isEnabled: (_editor, place) => find(place) !== undefined,
            run(_editor, place) {
              const link = find(place);
              return link?.clickback.run({ from: link.from, to: link.to });
            },
          },
        });
      }

      addClickback(range: TextRange, clickback: Clickback): Removal {
        const attributes = { role: 'link', ...(clickback.help && { title: clickback.help }) };
        return this.#links.add(range, { clickback }, { class: 'mortise-clickback', attributes });
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(ClickbackKeymap), ...super.getKeymaps()];
      }
    },
);

/** The top link on the character after a position. */
function linkOver(links: Links, position: number): ReturnType<Links['list']>[number] | undefined {
  return links.list({ from: position, to: position }).findLast(({ to }) => to > position);
}

function showLinks(editor: TextEditor, links: Links): Extension {
  let pressed: Clickback | undefined;
  const locate = (event: MouseEvent, view: EditorView): number => {
    const link = (event.target as Partial<Element>).closest?.('.mortise-clickback');
    return link && event.button === 0 ? view.posAtDOM(event.target as Node) : -1;
  };
  return [
    theme,
    EditorView.decorations.from(links.field),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const position = locate(event, view);
        pressed = linkOver(links, position)?.clickback;
        if (pressed?.isOnPress) editor.commands.invoke(COMMAND, String(position));
        return pressed !== undefined;
      },
      mouseup(event, view) {
        const position = locate(event, view);
        const isClick =
          pressed && !pressed.isOnPress && pressed === linkOver(links, position)?.clickback;
        pressed = undefined;
        if (isClick) editor.commands.invoke(COMMAND, String(position));
      },
    }),
  ];
}
