import type { Editor } from '../../base/editor.js';
import { holderOf } from '../../snips/ownership.js';
import { Pasteboard } from './pasteboard.js';

/** Whether an editor is a sub-diagram. It is shown in place of its parent, and not in a box there. */
export function isLevel(editor: Editor | null): editor is Pasteboard {
  const node = editor instanceof Pasteboard && holderOf(editor);
  if (!node || !(node.owner instanceof Pasteboard)) return false;
  // A node that is coming in has its owner a moment before it has its place.
  return node.owner.content.rawIndex.find(node.id)?.placement.traits?.isExpanded === true;
}

/** The pasteboard that a sub-diagram lies below, or any other pasteboard itself. */
export function topOf(board: Pasteboard): Pasteboard {
  return isLevel(board) ? topOf(board.parent as Pasteboard) : board;
}

/** What a canvas shows of a pasteboard: the sub-diagram that has the caret, or else itself. */
export function levelOnShow(board: Pasteboard): Pasteboard {
  let child: Editor | null = board.activeEditor;
  while (child && child.parent !== board) child = child.parent;
  return isLevel(child) ? levelOnShow(child) : board;
}
