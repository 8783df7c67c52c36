import type { Editor } from '../../base/editor.js';
import { Pasteboard } from '../../boxes/pasteboard.js';
import { isLevel } from '../../pasteboard/model/levels.js';

/** A pasteboard and all the sub-diagrams below it, each before its own. */
export function listDiagrams(board: Pasteboard): Pasteboard[] {
  return [board, ...board.nested.filter(isLevel).flatMap(listDiagrams)];
}

/**
 * The diagrams that lead down to an editor, from the top one. The last is the editor itself, or the
 * sub-diagram that its box lies in. Outside any sub-diagram, there are none.
 */
export function trailOf(editor: Editor): Pasteboard[] {
  const { parent } = editor;
  const above = parent ? trailOf(parent) : [];
  if (!isLevel(editor) || !(parent instanceof Pasteboard)) return above;
  return above.at(-1) === parent ? [...above, editor] : [...above, parent, editor];
}
