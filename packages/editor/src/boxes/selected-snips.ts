import type { EditOptions } from '../base/edit-path.js';
import type { Editor } from '../base/editor.js';
import { updating } from '../pasteboard/model/board-edits.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { mergeData, type Snip, type SnipData } from '../snips/snip.js';
import { paintEffect } from '../text/model/attributes.js';
import { TextChange } from '../text/model/text-change.js';
import { TextEditor } from '../text/model/text-editor.js';
import { findSnipAttribute, snipRuns } from './model/snip-runs.js';

/** The snips that are selected on a pasteboard, or lie in the selection of a text. */
export function listSelectedSnips(editor: Editor): Snip[] {
  if (editor instanceof Pasteboard) return editor.selection;
  if (!(editor instanceof TextEditor)) return [];
  const { ranges } = editor.state.selection;
  if (ranges.every(({ empty }) => empty)) return [];
  return snipRuns(editor.state)
    .filter((run) => ranges.some(({ from, to }) => from <= run.from && run.to <= to))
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
  const updates = changes
    .filter(([snip, some]) => Object.keys(some).some((key) => some[key] !== snip.data[key]))
    .map(([snip, some]) => ({ snip, after: mergeData(snip, snip.data, some) }));
  if (editor instanceof Pasteboard) {
    const index = editor.content.rawIndex;
    const replacements = updates.map(({ snip, after }) =>
      updating(index.get(snip).placement, after),
    );
    return (options) => editor.make(replacements, options);
  }
  const wanted = new Map(updates.map(({ snip, after }) => [snip, after]));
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
