import { EditorSelection } from '@codemirror/state';
import { SystemClipboard, type Command, type CommandTable } from 'mortise/core';
import { BeforeReading } from '../../../base/before-reading.js';
import type { TextRange } from '../../../base/text-range.js';
import { KillRing } from '../../../snips/clipboard/kill-ring.js';
import { clipSlice, type TextSlice } from '../../../snips/clipboard/slice.js';
import { lastPaste } from '../last-paste.js';
import type { TextEditor } from '../text-editor.js';
import { clickedPosition, isEditable } from './command-parts.js';
import { keep, kill, selectedSlice } from './killing.js';

function hasSelection(editor: TextEditor): boolean {
  return editor.state.selection.ranges.some((range) => !range.empty);
}

function hasEditableSelection(editor: TextEditor): boolean {
  return !editor.isLocked && hasSelection(editor);
}

function deleteSelection(editor: TextEditor, userEvent: string): boolean {
  return editor.dispatch({ ...editor.state.replaceSelection(''), userEvent, scrollIntoView: true });
}

function paste(editor: TextEditor, slice: TextSlice): boolean {
  return slice.text !== '' && editor.insertSlice(slice, { userEvent: 'input.paste' });
}

function pasteFromRing(editor: TextEditor): boolean | Promise<boolean> {
  const slice = editor.app.get(KillRing).take();
  if (!(slice instanceof Promise)) return paste(editor, slice);
  return slice.then(async (it) => {
    await editor.app.get(BeforeReading)?.(it.runs.map(({ value }) => value));
    return paste(editor, it);
  });
}

async function copyToSystem(editor: TextEditor): Promise<void> {
  const slice = selectedSlice(editor.state);
  await editor.app.get(SystemClipboard).write(clipSlice(slice));
  editor.app.get(KillRing).add(slice);
}

function copying(join: 'after' | null): Command<TextEditor> {
  return {
    isEnabled: hasSelection,
    run(editor) {
      keep(editor, selectedSlice(editor.state), join);
      editor.isAnchored = false;
    },
  };
}

function cutting(append: boolean): Command<TextEditor> {
  return {
    isEnabled: hasEditableSelection,
    run: (editor) => kill(editor, (range) => range, { append }),
  };
}

/** From the far end of the selection to a click. */
function clickRegion(editor: TextEditor, place: string | undefined): TextRange {
  const { from, to } = editor.getSelection();
  const position = clickedPosition(editor, place);
  return { from: Math.min(from, position), to: Math.max(to, position) };
}

/** The Edit menu's commands, which go through the system's clipboard, and those of the kill ring. */
export function clipboardCommands(): CommandTable<TextEditor> {
  return {
    cut: {
      label: 'Cut',
      isEnabled: hasEditableSelection,
      async run(editor) {
        const { revision, state } = editor;
        await copyToSystem(editor);
        // Only what is safely on the clipboard may go.
        const isSame = editor.revision === revision && editor.state.selection.eq(state.selection);
        return isSame && deleteSelection(editor, 'delete.cut');
      },
    },
    copy: { label: 'Copy', isEnabled: hasSelection, run: copyToSystem },
    paste: {
      label: 'Paste',
      isEnabled: isEditable,
      async run(editor) {
        return editor.insertClipping(await editor.app.get(SystemClipboard).read());
      },
    },
    'paste-next': {
      label: 'Paste Earlier',
      help: 'Swap what was just pasted for what was copied before it',
      isEnabled: (editor) => !editor.isLocked && editor.state.field(lastPaste).length > 0,
      run(editor) {
        const slice = editor.app.get(KillRing).takeNext();
        if (!slice) return false;
        const ranges = editor.state
          .field(lastPaste)
          .map((it) => EditorSelection.range(it.from, it.to));
        return editor.editSequence(() => {
          editor.dispatch({ selection: EditorSelection.create(ranges) });
          return paste(editor, slice);
        });
      },
    },
    'delete-selection': {
      label: 'Delete',
      isEnabled: hasEditableSelection,
      run: (editor) => deleteSelection(editor, 'delete.selection'),
    },
    'copy-clipboard': { ...copying(null), label: 'Copy to Kill Ring' },
    'copy-append-clipboard': { ...copying('after'), label: 'Copy and Append' },
    'cut-clipboard': { ...cutting(false), label: 'Cut to Kill Ring' },
    'cut-append-clipboard': { ...cutting(true), label: 'Cut and Append' },
    'paste-clipboard': { label: 'Paste from Kill Ring', isEnabled: isEditable, run: pasteFromRing },
    'copy-click-region': {
      run(editor, place) {
        const range = clickRegion(editor, place);
        if (range.from < range.to) keep(editor, editor.getSlice(range), null);
        return range.from < range.to;
      },
    },
    'cut-click-region': {
      isEnabled: isEditable,
      run: (editor, place) => kill(editor, () => clickRegion(editor, place)),
    },
    'paste-click-region': {
      isEnabled: isEditable,
      run(editor, place) {
        editor.setSelection(clickedPosition(editor, place));
        return pasteFromRing(editor);
      },
    },
  };
}
