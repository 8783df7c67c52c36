import {
  around,
  between,
  inflate,
  translate,
  type Point,
  type Rect,
} from '../../../painting/geometry.js';
import { accepts } from '../../../snips/acceptance.js';
import { ShapeSnip, type ShapeData } from '../../../snips/shape-snip.js';
import { kindOf, type Snip } from '../../../snips/snip.js';
import { StringSnip } from '../../../snips/string-snip.js';
import { insertAndSelect, insertAround } from '../board-copies.js';
import type { Pasteboard } from '../pasteboard.js';
import { tidy } from './move-gesture.js';
import { LEAST_SIZE } from './resize-gesture.js';
import { selectTool } from './select-tool.js';
import { snap } from './snapping.js';
import type { Pointer, Preview, Tool } from './tool.js';

/** A tool that makes a snip: of its own size at a click, or over a dragged rectangle. */
export function createSnipTool(
  options: Pick<Tool, 'label' | 'key' | 'icon'> & {
    readonly snipKind?: Tool['snipKind'];
    readonly group?: string;
    create(board: Pasteboard): Snip;
  },
): Tool {
  const { label, key, icon, snipKind, group } = options;
  return {
    label,
    key,
    icon,
    snipKind,
    group,
    apply: (board, at) => insertAround(board, [{ snip: options.create(board) }], at),
    begin(board, start) {
      const snip = options.create(board);
      const origin = snapped(board, inflate(start, 0), start).rect;
      const plan = (pointer: Pointer): { rect: Rect; guides: Preview['guides'] } => {
        const { rect: corner, guides } = snapped(board, inflate(pointer, 0), pointer);
        const { width, height } = between(origin, corner);
        const least = pointer.isShift ? Math.max(width, height, LEAST_SIZE) : LEAST_SIZE;
        const size = { width: tidy(Math.max(least, width)), height: tidy(Math.max(least, height)) };
        const x = origin.x - (corner.x < origin.x ? size.width : 0);
        return {
          rect: { x, y: origin.y - (corner.y < origin.y ? size.height : 0), ...size },
          guides,
        };
      };
      return {
        preview(pointer) {
          const { rect, guides } = plan(pointer);
          return { shows: [{ snip, place: rect }], marks: [], guides };
        },
        finish: (pointer) => insertAndSelect(board, [{ snip, ...plan(pointer).rect }]),
        click: () =>
          insertAndSelect(board, [
            { snip, ...snapped(board, around(start, snip.measure()), start).rect },
          ]),
      };
    },
  };
}

/** Lets the user type a new string at a place. Returns `false` without a canvas, or if strings are refused. */
export function startString(board: Pasteboard, at: Point): boolean {
  return (
    board.content.rules.some((rules) => rules.startText?.(at)) ||
    startText(board, new StringSnip(board.tools.styleFor(StringSnip)), at)
  );
}

/** Lets the user type the text of a new snip, which is inserted at the first key. */
export function startText(board: Pasteboard, snip: Snip, { x, y }: Point): boolean {
  if (!accepts(board, kindOf(snip))) return false;
  board.view?.editText(snip, { x: Math.round(x), y: Math.round(y - snip.measure().height / 2) });
  return board.view !== null;
}

/** The tools that every pasteboard starts with. */
export function builtInTools(): Record<string, Tool> {
  const shape = (shape: ShapeData['shape'], label: string, key: string, icon: string): Tool =>
    createSnipTool({
      label,
      key,
      icon,
      snipKind: ShapeSnip,
      create: ({ tools }) => new ShapeSnip({ ...tools.styleFor(ShapeSnip), shape }),
    });
  return {
    select: selectTool,
    hand: {
      label: 'Hand',
      key: 'h',
      icon: 'M5.5 9V3.5a1 1 0 012 0V7m0-3.5v-1a1 1 0 012 0V7m0-3.5a1 1 0 012 0v4m0-2a1 1 0 012 0V10a4.5 4.5 0 01-8.2 2.6L2.8 9a1 1 0 011.6-1.2L5.5 9',
      isHarmless: true,
      getCursor: () => 'grab',
      begin: () => null,
    },
    rectangle: shape(
      'rectangle',
      'Rectangle',
      'r',
      'M4 3h8a2 2 0 012 2v6a2 2 0 01-2 2H4a2 2 0 01-2-2V5a2 2 0 012-2z',
    ),
    ellipse: shape('ellipse', 'Ellipse', 'o', 'M8 2a6 6 0 100 12A6 6 0 008 2z'),
    diamond: shape('diamond', 'Diamond', 'd', 'M8 1.5L14.5 8 8 14.5 1.5 8z'),
    text: {
      label: 'Text',
      key: 't',
      icon: 'M3 4.5V3h10v1.5M8 3v10m-2 0h4',
      snipKind: StringSnip,
      getCursor: () => 'text',
      apply: startString,
      begin(board, start) {
        const click = (): boolean => startString(board, start);
        return { preview: () => ({}), finish: click, click };
      },
    },
  };
}

function snapped(
  board: Pasteboard,
  rect: Rect,
  pointer: Pointer,
): { rect: Rect; guides: Preview['guides'] } {
  const { shift, guides } = snap(board, {
    rect,
    pointer,
    axes: ['x', 'y'],
    isIgnored: () => false,
  });
  const { x, y, ...size } = translate(rect, shift);
  return { rect: { x: tidy(x), y: tidy(y), ...size }, guides };
}
