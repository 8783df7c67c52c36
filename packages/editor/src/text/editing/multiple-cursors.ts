import { selectNextOccurrence, selectSelectionMatches } from '@codemirror/search';
import { EditorSelection, EditorState } from '@codemirror/state';
import { rectangularSelection } from '@codemirror/view';
import {
  defineMixin,
  Keymap,
  type Command,
  type CommandTable,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import { Keymapped } from '../../base/keymapped.js';
import type { TextRange } from '../../base/text-range.js';
import { runCodeMirror } from '../model/commands/command-parts.js';
import { linesAway } from '../model/commands/motions.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';

/** A text that is edited in several places at once. */
export interface MultipleCursors {
  /** Every selected range, in order. */
  getSelections(): TextRange[];
  /** Selects one more range, or adds a caret. */
  addSelection(from: number, to?: number): void;
}

const CursorKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: {
        standard: {
          'Mod-d': 'select-next-occurrence',
          'Mod-Shift-l': 'select-all-occurrences',
          'Alt-Shift-ArrowUp': 'add-cursor-above',
          'Alt-Shift-ArrowDown': 'add-cursor-below',
        },
      },
    }),
};

function addingCursor(label: string, count: number): Command<TextEditor> {
  return {
    label,
    run({ state: { doc, selection }, dispatch }) {
      const edge = selection.ranges.at(count < 0 ? 0 : -1);
      // Goal columns are left out: a view counts them in pixels.
      const head = edge && linesAway(doc, EditorSelection.cursor(edge.head), count)?.head;
      if (head === undefined) return false;
      return dispatch({
        selection: selection.addRange(EditorSelection.cursor(head)),
        scrollIntoView: true,
      });
    },
  };
}

const commands: CommandTable<TextEditor> = {
  'select-next-occurrence': {
    label: 'Add Next Occurrence',
    run: (editor) => runCodeMirror(editor, selectNextOccurrence),
  },
  'select-all-occurrences': {
    label: 'Select All Occurrences',
    isEnabled: ({ state }) => !state.selection.main.empty,
    run: (editor) => runCodeMirror(editor, selectSelectionMatches),
  },
  'add-cursor-above': /* @__PURE__ */ addingCursor('Add Caret Above', -1),
  'add-cursor-below': /* @__PURE__ */ addingCursor('Add Caret Below', 1),
};

/** `text:multiple-cursors`: more carets by Mod-click, Alt-drag and commands. */
export const MultipleCursors: Mixin<TextEditor & Keymapped, MultipleCursors> = defineMixin(
  { id: 'text:multiple-cursors', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements MultipleCursors {
      constructor(options?: TextEditorOptions) {
        super(options);
        this.addExtension([EditorState.allowMultipleSelections.of(true), rectangularSelection()]);
        this.commands.add(commands);
      }

      getSelections(): TextRange[] {
        return this.state.selection.ranges.map(({ from, to }) => ({ from, to }));
      }

      addSelection(from: number, to: number = from): void {
        this.checkRange({ from: Math.min(from, to), to: Math.max(from, to) });
        this.dispatch({
          selection: this.state.selection.addRange(EditorSelection.range(from, to)),
        });
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(CursorKeymap), ...super.getKeymaps()];
      }
    },
);
