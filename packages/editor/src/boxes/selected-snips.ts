import type { EditOptions } from '../base/edit-path.js';
import type { Editor } from '../base/editor.js';
import { updating } from '../pasteboard/model/board-edits.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { OWNERSHIP } from '../snips/ownership.js';
import { mergeData, type Snip, type SnipData } from '../snips/snip.js';
import { TextEditor } from '../text/model/text-editor.js';
import { snipRuns } from './model/snip-runs.js';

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
    .map(([snip, some]) => ({ snip, before: snip.data, after: mergeData(snip, snip.data, some) }));
  if (editor instanceof Pasteboard) {
    const index = editor.content.rawIndex;
    const replacements = updates.map(({ snip, after }) =>
      updating(index.get(snip).placement, after),
    );
    return (options) => editor.make(replacements, options);
  }
  return (options) =>
    editor.editSequence(() => {
      const refused = updates.findIndex(
        ({ snip, after }) => !snip[OWNERSHIP].update(after, options),
      );
      if (refused < 0) return true;
      for (const { snip, before } of updates.slice(0, refused))
        snip[OWNERSHIP].update(before, options);
      return false;
    });
}
