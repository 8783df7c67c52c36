import { ancestry, type Point } from '../dom/tree.js';
import { isTextField, selectionAround } from './editing.js';

/** Places the caret or selects text as the mouse does. `clicks` is 2 for a word, 3 for a line. */
export function selectAt(hit: Element, { x, y }: Point, clicks: number, extend: boolean): void {
  const chain = ancestry(hit);
  const unselectable = chain.some((each) => each.matches('button, select, [draggable=true]'));
  if (!isTextField(hit) && (unselectable || getComputedStyle(hit).userSelect === 'none')) return;

  const shadowRoots = chain.flatMap((element) => element.shadowRoot ?? []);
  const caret = document.caretPositionFromPoint(x, y, { shadowRoots });
  if (!caret) return;
  const { offsetNode: node, offset } = caret;
  const selection = selectionAround(node);

  if (isTextField(node)) {
    // Email and number fields have no selection API.
    if (node.selectionStart === null || node.selectionEnd === null) {
      selection?.modify('move', 'forward', 'lineboundary');
    } else {
      const fixed =
        node.selectionDirection === 'backward' ? node.selectionEnd : node.selectionStart;
      const anchor = extend ? fixed : offset;
      const direction = offset < anchor ? 'backward' : 'forward';
      node.setSelectionRange(Math.min(anchor, offset), Math.max(anchor, offset), direction);
    }
  } else if (node instanceof HTMLInputElement) {
    return;
  } else if (extend && selection?.rangeCount) {
    selection.extend(node, offset);
  } else {
    selection?.collapse(node, offset);
  }

  if (clicks === 2) {
    selection?.modify('move', 'forward', 'word');
    selection?.modify('move', 'backward', 'word');
    selection?.modify('extend', 'forward', 'word');
  } else if (clicks > 2) {
    selection?.modify('move', 'backward', 'paragraphboundary');
    selection?.modify('extend', 'forward', 'paragraphboundary');
  }
}
