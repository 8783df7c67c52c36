import {
  indentLess,
  insertNewlineKeepIndent,
  insertTab,
  standardKeymap,
} from '@codemirror/commands';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import { Keyboard } from 'mortise/core';
import type { TextEditor } from '../text/text-editor.js';

const FALLBACK = 'mortise-fallback';
/** How long Escape lets Tab leave the canvas, in milliseconds. */
const TAB_FOCUS_TIME = 2000;

/**
 * Routes keys. The editor sees a shortcut before CodeMirror's extensions do, and a plain key after
 * them, so that a completion list gets its arrows. CodeMirror's own keys serve if nobody else does.
 */
export function textKeys(editor: TextEditor): Extension {
  const keyboard = (): Keyboard => editor.app.get(Keyboard);
  const offered = new WeakSet<KeyboardEvent>();
  const offer = (event: KeyboardEvent): boolean => {
    if (offered.has(event)) return false;
    offered.add(event);
    return editor.handleKey(event);
  };
  const fallback = [
    { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
    { key: 'Tab', run: insertTab, shift: indentLess },
    ...standardKeymap,
  ];
  return [
    EditorView.domEventObservers({
      keydown(event, view) {
        if (event.key === 'Escape') view.setTabFocusMode(TAB_FOCUS_TIME);
      },
      blur: () => keyboard().breakSequence(),
    }),
    Prec.highest(
      EditorView.domEventHandlers({
        keydown: (event) => keyboard().isShortcut(event) && offer(event),
        // The browser's own Undo, in its context menu or by shaking a phone, arrives as input.
        beforeinput(event) {
          const command = { historyUndo: 'undo', historyRedo: 'redo' }[event.inputType];
          if (command) editor.commands.invoke(command);
          return command !== undefined;
        },
      }),
    ),
    Prec.lowest([
      EditorView.domEventHandlers({
        keydown: (event, view) => offer(event) || runScopeHandlers(view, event, FALLBACK),
      }),
      keymap.of(fallback.map((binding) => ({ ...binding, scope: FALLBACK }))),
    ]),
  ];
}
