import fc from 'fast-check';
import { Hyperlinks } from '../diagram.js';
import { EdgeSnip } from '../graph.js';
import { ShapeSnip, StringSnip } from '../index.js';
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
  ...['set-shape cloud', 'set-fill-style hatched', 'toggle-label-bold', 'toggle-fixed-width'],
  ...['toggle-line-closed', 'toggle-line-curved', 'edit-points', 'set-label-align left'],
  ...['set-route elbow', 'set-route curved', 'set-end-head many', 'reverse-connector'],
  ...['reset-route', 'edit-connector', 'add-neighbor', 'add-neighbor down'],
  ...['set-link https://example.com/', 'remove-link', 'remove-sub-diagram', 'duplicate-as-same'],
];

/** What is done to the points of a line or of a connector, whichever is selected. */
const POINT_COMMANDS = [
  ['choose-next-point', 'choose-next-connector-point'],
  ['add-point', 'add-connector-point'],
  ['delete-point', 'delete-connector-point'],
  ['nudge-point-far up', 'nudge-connector-point-far up'],
  ['nudge-point left', 'attach-connector-end left'],
];

function run(board, line) {
  const [name, argument] = line.split(' ');
  if (board.commands.describe(name)) board.runCommand(name, argument);
}

function editPoints(board, a, b, c) {
  const lines = board.snips.filter(({ data, anchors }) => data.points ?? anchors[0]);
  board.select(lines.length > 0 ? [pick(lines, a)] : []);
  for (const line of ['edit-points', 'edit-connector']) run(board, line);
  for (const each of [a, b, c]) for (const line of pick(POINT_COMMANDS, each)) run(board, line);
}

/** The kinds that older drawings have, which make way for richer ones. */
function addPlain(board, a, b) {
  const [one, other] = [new ShapeSnip({ label: 'old' }), new StringSnip({ text: 'old' })];
  const at = ([x, y]) => ({ x, y });
  const edge = new EdgeSnip({ anchors: [one.id, other.id] });
  board.insertAll([
    { snip: one, ...at(pointOf(a)) },
    { snip: other, ...at(pointOf(b)) },
    { snip: edge },
  ]);
  board.select([one, other, edge].filter(({ owner }) => owner));
}

/** Works within a node's sub-diagram, which it may have to start. */
function goDown(board, a, b, c) {
  const node = board.focusedSnip ?? pick(board.snips, a);
  const level = node && (board.getSubDiagram?.(node) ?? board.addSubDiagram?.(node));
  if (level) for (const what of [b % 2, c]) pick(USES, what)(level, b, c, a);
}

function linkUp(board, a, b) {
  const [from, to] = [a, b].map((each) => pick(board.snips, each));
  if (!from || !board.commands.describe('set-link')) return;
  const address = Hyperlinks.of(board).getAddress(to);
  if (address) Hyperlinks.of(board).set([from], address);
}

function cutAndPaste(board) {
  const clipping = board.getClipping();
  run(board, 'delete-selection');
  board.insertClipping(clipping);
}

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
  (board, a) => run(board, pick(COMMANDS, a)),
  (board, a, b) => run(board, pick(COMMANDS, b)),
  (board, a, b, c) => run(board, pick(COMMANDS, c)),
  (board, a, b, c) => pick([addPlain, linkUp, cutAndPaste], c)(board, a, b),
  (board, a, b, c) => pick([editPoints, goDown], a + b)(board, a, b, c),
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
