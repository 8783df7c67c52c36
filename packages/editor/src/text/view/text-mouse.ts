import { EditorSelection, Prec, type Extension } from '@codemirror/state';
import { EditorView, type MouseSelectionStyle } from '@codemirror/view';
import { BUTTONS, mousePress } from '../../base/view/mouse-press.js';
import type { TextEditor } from '../model/text-editor.js';
import { wordAround } from '../model/word-breaks.js';

/** Offers mouse buttons to the keymaps, and selects words by the text's word breaks. */
export function textMouse(editor: TextEditor): Extension {
  /** The button whose press a command took. The rest of its click is not the browser's either. */
  let taken: number | null = null;
  const offer = (event: MouseEvent, view: EditorView, key: string): boolean =>
    editor.handleKey(mousePress(event, key, String(view.posAtCoords(event, false))));
  const follow = (event: MouseEvent, view: EditorView): boolean => {
    if (taken === null || (event.type === 'mousemove' && event.buttons === 0)) return false;
    offer(event, view, `${BUTTONS[taken] ?? ''}Seq`);
    return true;
  };
  const swallow = ({ button }: MouseEvent): boolean => button === taken;
  return [
    Prec.high(
      EditorView.domEventHandlers({
        mousedown(event, view) {
          const button = BUTTONS[event.button];
          const count = event.detail > 2 ? 'Triple' : event.detail === 2 ? 'Double' : '';
          taken = button && offer(event, view, button + count) ? event.button : null;
          if (taken !== null) view.focus();
          return taken !== null;
        },
        mousemove: follow,
        mouseup: follow,
        contextmenu: swallow,
        auxclick: swallow,
      }),
    ),
    EditorView.mouseSelectionStyle.of((view, event) =>
      event.button === 0 && event.detail === 2 ? byWords(editor, view, event) : null,
    ),
  ];
}

function byWords(editor: TextEditor, view: EditorView, press: MouseEvent): MouseSelectionStyle {
  let start = view.posAtCoords(press, false);
  let before = view.state.selection;
  return {
    update({ changes }) {
      start = changes.mapPos(start);
      before = before.map(changes);
    },
    get(event, isExtending, isAdding) {
      const first = wordAround(editor, start);
      const last = wordAround(editor, view.posAtCoords(event, false));
      const range =
        last.from < first.from
          ? EditorSelection.range(first.to, last.from)
          : EditorSelection.range(first.from, Math.max(first.to, last.to));
      if (isExtending) return before.replaceRange(before.main.extend(range.from, range.to));
      return isAdding ? before.addRange(range) : EditorSelection.create([range]);
    },
  };
}
