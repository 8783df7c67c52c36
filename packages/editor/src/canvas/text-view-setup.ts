import {
  indentLess,
  insertNewlineKeepIndent,
  insertTab,
  standardKeymap,
} from '@codemirror/commands';
import { Prec, type Extension } from '@codemirror/state';
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightSpecialChars,
  keymap,
} from '@codemirror/view';
import type { TextEditor } from '../text/text-editor.js';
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
    Prec.high(
      EditorView.domEventHandlers({
        keydown: (event) => editor.handleKey(event),
        // The browser's own Undo, in its context menu or by shaking a phone, arrives as input.
        beforeinput(event) {
          const command = { historyUndo: 'undo', historyRedo: 'redo' }[event.inputType];
          if (command) editor.commands.invoke(command);
          return command !== undefined;
        },
      }),
    ),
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
    Prec.lowest([
      keymap.of([
        // Copying the indentation keeps a file's tabs as tabs.
        { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
        { key: 'Tab', run: insertTab, shift: indentLess },
        ...standardKeymap,
      ]),
      drawSelection(),
      dropCursor(),
      highlightSpecialChars(),
      textTheme,
    ]),
  ];
}
