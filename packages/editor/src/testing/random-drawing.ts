import fc from 'fast-check';
import { gripsOf } from '../pasteboard/model/features.js';
import { handlesOf } from '../pasteboard/model/tools/resize-gesture.js';
import { drag } from './drawings.js';

const pick = (list, number) => list[number % list.length];
const pointOf = (number) => [(number % 23) * 25, (Math.floor(number / 23) % 17) * 25];

/** Each command with its argument. */
const COMMANDS = [
  ...['group-selection', 'group-selection', 'ungroup-selection', 'enter-group', 'leave-group'],
  ...['toggle-snip-lock', 'unlock-all-snips', 'copy-style', 'paste-style', 'set-opacity 0.5'],
  ...['rotate-selection 15', 'rotate-selection 90', 'set-angle 0'],
  ...['flip-selection horizontally', 'flip-selection vertically'],
  ...['frame-selection', 'remove-frame', 'link-selection', 'duplicate', 'delete-selection'],
  ...['nudge-far left', 'stretch down', 'align top', 'distribute horizontally'],
  ...['send-to-back', 'bring-forward', 'select-all', 'select-next-snip', 'set-fill red'],
];

function useTool(board, name, a, b) {
  board.tools.current = name;
  const [start] = [a, b].map(pointOf);
  const pointer = { x: start[0], y: start[1], slack: 5, zoom: 1, isShift: false, isCopy: false };
  if (name !== 'hand' && board.tools.all.get(name).begin(board, pointer))
    drag(board, [start, pointOf(a + b), pointOf(b)]);
  board.runCommand('ring-bell');
  board.tools.current = 'select';
}

const USES = [
  (board, a, b, c) => useTool(board, pick([...board.tools.all.keys()].slice(2), c), a, b),
  (board, a, b, c) => {
    const names = [...board.tools.all].flatMap(([name, tool]) => (tool.group ? [] : name));
    useTool(board, pick(names.slice(2), c), a, b);
  },
  (board, a, b, c) =>
    board.select([a, b, c].slice(c % 3).flatMap((each) => pick(board.snips, each) ?? [])),
  (board, a, b, c) =>
    drag(board, [pointOf(a), pointOf(b)], { isCopy: c % 5 === 0, isShift: c % 7 === 0 }),
  (board, a, b) => {
    const grip = pick([...gripsOf(board, 1), ...handlesOf(board, 1).slice(0, 2)], a);
    if (grip) drag(board, [[grip.x, grip.y], ...(b % 4 === 0 ? [] : [pointOf(b)])]);
  },
  (board, a) => board.runCommand(...pick(COMMANDS, a).split(' ')),
  (board, a, b) => board.runCommand(...pick(COMMANDS, b).split(' ')),
  (board, a, b, c) => {
    const snip = pick(board.snips, a);
    if (c % 2 === 0 && snip?.textKey) snip.update({ [snip.textKey]: 'word '.repeat(b % 9) });
    else if (board.selection.length < 9) board.insertClipping(board.getClipping());
  },
];

/** Does one thing that a user can do to a drawing, as one undo step. */
export function use(board, [what, a, b, c]) {
  board.breakUndoRun();
  board.editSequence(() => pick(USES, what)(board, a, b, c));
}

const number = fc.noBias(fc.nat(5000));
export const drawingSteps = fc.array(fc.tuple(number, number, number, number), {
  minLength: 40,
  maxLength: 60,
});
