import type { EditOptions } from '../base/edit-path.js';
import type { Editor } from '../base/editor.js';
import { updatingAll } from '../pasteboard/model/board-edits.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { mergeChanges, type Snip, type SnipData } from '../snips/snip.js';
import { paintEffect } from '../text/model/attributes.js';
import { TextChange } from '../text/model/text-change.js';
import { TextEditor } from '../text/model/text-editor.js';
import { findSnipAttribute, snipRuns } from './model/snip-runs.js';

/** The snips that are selected on a pasteboard, or lie in the selection of a text. */
export function listSelectedSnips(editor: Editor): Snip[] {
  if (editor instanceof Pasteboard) return editor.selection;
  if (!(editor instanceof TextEditor)) return [];
  const { state } = editor;
  return state.selection.ranges
    .flatMap((range) => (range.empty ? [] : snipRuns(state, range)))
    .map(({ value }) => value.snip);
}

/**
 * Throws unless each of an editor's snips can have its changes. Otherwise returns what makes all of
 * them as one undo step or, if a lock or a hook refuses any, none.
 */
export function prepareUpdates(
  editor: Editor,
  changes: readonly (readonly [Snip, SnipData])[],
): (options: EditOptions) => boolean {
  if (editor instanceof Pasteboard) {
    const replacements = updatingAll(editor.content.rawIndex, changes);
    return (options) => editor.make(replacements, options);
  }
  const wanted = new Map(mergeChanges(changes));
  return (options) =>
    editor instanceof TextEditor ? repaint(editor, wanted, options) : wanted.size === 0;
}

function repaint(
  text: TextEditor,
  wanted: ReadonlyMap<Snip, SnipData>,
  options: EditOptions,
): boolean {
  const { state } = text;
  const attribute = findSnipAttribute(state);
  const effects = snipRuns(state).flatMap(({ from, to, value }) => {
    const data = wanted.get(value.snip);
    return data && attribute
      ? paintEffect.of({ attribute, from, to, value: { ...value, data } })
      : [];
  });
  const change = TextChange.of(state.update({ effects }));
  return effects.length === wanted.size && (!change || text.applyChange(change, options));
}
