import { Prec, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { isComposing, Keyboard } from 'mortise/core';
import { Keymapped, keymapsOf } from '../../base/keymapped.js';
import type { TextEditor } from '../model/text-editor.js';

/** How long Escape lets Tab leave the canvas, in milliseconds. */
const TAB_FOCUS_TIME = 2000;

/**
 * Routes keys. Shortcuts that the author or the user has bound come before CodeMirror's extensions.
 * Stock shortcuts come after them, and so do plain keys, so that a completion list gets its arrows.
 */
export function textKeys(editor: TextEditor): Extension {
  const keyboard = (): Keyboard => editor.app.get(Keyboard);
  const offered = new WeakSet<KeyboardEvent>();
  const offer = (event: KeyboardEvent): boolean => {
    if (offered.has(event)) return false;
    offered.add(event);
    return editor.handleKey(event);
  };
  const isClaimed = (event: KeyboardEvent): boolean =>
    keyboard().isShortcut(event) &&
    keyboard().isClaimed(event, editor instanceof Keymapped ? keymapsOf(editor) : []);
  // A text without `Keymapped` still has the keys that move and delete.
  const fallBack = (event: KeyboardEvent): boolean =>
    !keyboard().hasDispatched(event) &&
    keyboard().dispatch(event, { keymaps: editor.getBaseKeymaps(), commands: editor.commands });
  return [
    EditorView.domEventObservers({
      keydown(event, view) {
        if (event.key === 'Escape' && !isComposing(event)) view.setTabFocusMode(TAB_FOCUS_TIME);
      },
      blur: () => keyboard().breakSequence(),
    }),
    Prec.highest(
      EditorView.domEventHandlers({
        keydown: (event) => isClaimed(event) && offer(event),
        // The browser's own Undo, in its context menu or by shaking a phone, arrives as input.
        beforeinput(event) {
          const command = { historyUndo: 'undo', historyRedo: 'redo' }[event.inputType];
          if (command) editor.commands.invoke(command);
          return command !== undefined;
        },
      }),
    ),
    Prec.lowest(
      EditorView.domEventHandlers({ keydown: (event) => offer(event) || fallBack(event) }),
    ),
  ];
}
