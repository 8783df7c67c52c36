import { findCaret } from '../dom/caret.js';
import { ancestry, type Point } from '../dom/tree.js';
import { isTextField, selectionAround, type TextField } from './editing.js';

/** Places the caret or selects text as the mouse does. `clicks` is 2 for a word, 3 for a line. */
export function selectAt(hit: Element, point: Point, clicks: number, extend: boolean): void {
  const chain = ancestry(hit);
  const unselectable = chain.some((each) => each.matches('button, select, [draggable=true]'));
  if (
    !isTextField(hit) &&
    (unselectable || getComputedStyle(hit).getPropertyValue('-webkit-user-select') === 'none')
  )
    return;

  const caret = findCaret(hit, point);
  const selection = caret && selectionAround(caret.offsetNode);
  if (!selection) return;
  const { offsetNode: node, offset } = caret;

  if (isTextField(node)) {
    selectInField(node, offset, clicks, extend);
  } else if (clicks === 2 && node instanceof Text) {
    const [from, to] = wordAt(node.data, offset);
    selection.setBaseAndExtent(node, from, node, to);
  } else if (!(node instanceof HTMLInputElement)) {
    if (extend && selection.rangeCount > 0) selection.extend(node, offset);
    else selection.collapse(node, offset);
    if (clicks > 2) {
      selection.modify('move', 'backward', 'paragraphboundary');
      selection.modify('extend', 'forward', 'paragraphboundary');
    }
  }
}

function selectInField(field: TextField, offset: number, clicks: number, extend: boolean): void {
  const { value, selectionStart, selectionEnd, selectionDirection } = field;
  if (selectionStart === null || selectionEnd === null) {
    // Email and number fields have no selection API.
    field.select();
    if (clicks === 1) selectionAround(field)?.modify('move', 'forward', 'lineboundary');
  } else if (clicks === 2) {
    field.setSelectionRange(...wordAt(value, offset));
  } else if (clicks > 2) {
    const lineStart = value.slice(0, offset).lastIndexOf('\n') + 1;
    field.setSelectionRange(lineStart, value.indexOf('\n', offset) + 1 || value.length);
  } else {
    const fixed = selectionDirection === 'backward' ? selectionEnd : selectionStart;
    const anchor = extend ? fixed : offset;
    const direction = offset < anchor ? 'backward' : 'forward';
    field.setSelectionRange(Math.min(anchor, offset), Math.max(anchor, offset), direction);
  }
}

/** The word, or run of spaces, at an offset. At the end of the text, the last one. */
function wordAt(text: string, offset: number): [from: number, to: number] {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  const word = words.containing(Math.min(offset, text.length - 1));
  return word ? [word.index, word.index + word.segment.length] : [offset, offset];
}
