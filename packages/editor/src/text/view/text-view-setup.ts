import { Prec, type Extension } from '@codemirror/state';
import { drawSelection, dropCursor, EditorView, highlightSpecialChars } from '@codemirror/view';
import type { TextEditor } from '../model/text-editor.js';
import { modesField } from '../model/typing-modes.js';
import { ViewQueue } from '../model/view-queue.js';
import { oneYjsBinding } from './one-yjs-binding.js';
import { ownWidgetNodes } from './own-widget-nodes.js';
import { paragraphDirection } from './paragraph-direction.js';
import { textClipboard } from './text-clipboard.js';
import { textKeys } from './text-keys.js';
import { textMouse } from './text-mouse.js';
import { textTheme } from './text-theme.js';

const setups = new WeakMap<TextEditor, Extension>();

/** What a text needs in order to be shown. It is one value per editor, so it is never doubled. */
export function viewSetupFor(editor: TextEditor): Extension {
  const setup = setups.get(editor) ?? createSetup(editor);
  setups.set(editor, setup);
  return setup;
}

function createSetup(editor: TextEditor): Extension {
  let lastFocused: WeakRef<EditorView> | null = null;
  return [
    Prec.highest(EditorView.updateListener.of(({ view }) => ViewQueue.noteListening(view))),
    textKeys(editor),
    editor.parent ? EditorView.lineWrapping : [],
    EditorView.domEventObservers({
      focus(_event, view) {
        lastFocused = new WeakRef(view);
        editor.noteFocus(true);
      },
      blur: () => editor.noteFocus(false),
    }),
    // Views share transactions, but only the one in use should follow the caret.
    EditorView.scrollHandler.of((view) => {
      const inUse = lastFocused?.deref();
      return inUse !== undefined && inUse !== view && inUse.dom.isConnected;
    }),
    EditorView.exceptionSink.of((error) => editor.app.reportError(error)),
    EditorView.contentAttributes.of(() => ({ 'aria-label': editor.label })),
    EditorView.editorAttributes.from(modesField, ({ isOverwriting }) => ({
      class: isOverwriting ? 'mortise-overwriting' : '',
    })),
    // Its layer must lie over those of highlights.
    Prec.highest(drawSelection()),
    Prec.lowest([
      textMouse(editor),
      textClipboard(editor),
      dropCursor(),
      highlightSpecialChars(),
      paragraphDirection(),
      textTheme,
      oneYjsBinding(),
      ownWidgetNodes(),
    ]),
  ];
}
