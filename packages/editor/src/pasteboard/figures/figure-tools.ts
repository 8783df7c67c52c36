import { between, type Point } from '../../painting/geometry.js';
import { OWNERSHIP } from '../../snips/ownership.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { createSnipTool, startText } from '../model/tools/built-in-tools.js';
import type { Tool } from '../model/tools/tool.js';
import { iconOf } from './figure-shape.js';
import { FigureShapes } from './figure-shapes.js';
import { FigureSnip } from './figure-snip.js';
import { FreeTextSnip } from './free-text-snip.js';
import { textWidthNear } from './text-width.js';

/** The shapes whose tools every pasteboard has. */
const BASIC = ['rectangle', 'ellipse', 'diamond'];

/** A drag shorter than this many pixels is a click that slipped. */
const LEAST_DRAG = 24;

/** Has the basic tools make the rich kinds, and adds a tool for every other shape. */
export function addFigureTools(board: Pasteboard): void {
  const { tools, app } = board;
  for (const [name, shape] of app.get(FigureShapes).all) {
    const isBasic = BASIC.includes(name);
    const look = isBasic
      ? tools.all.get(name)
      : { label: shape.label, icon: iconOf(shape), group: 'Shapes' };
    // A basic tool that a base class has removed stays so.
    if (!look) continue;
    const create = (): FigureSnip => {
      const snip = new FigureSnip({ ...tools.styleFor(FigureSnip), shape: name });
      snip[OWNERSHIP].app = app;
      return snip;
    };
    const tool = createSnipTool({ ...look, snipKind: FigureSnip, create });
    tools.add(isBasic ? name : `figure-${name}`, tool);
  }
  const plain = tools.all.get('text');
  if (plain) tools.add('text', { ...plain, snipKind: FreeTextSnip, apply: startFreeText, begin });
}

/** Lets the user type a new free text at a place. */
export function startFreeText(board: Pasteboard, at: Point): boolean {
  return startText(board, new FreeTextSnip(board.tools.styleFor(FreeTextSnip)), at);
}

/** A click starts a text that is as wide as its words, and a drag one that wraps. */
const begin: Tool['begin'] = (board, start) => {
  const click = (): boolean => startFreeText(board, start);
  return {
    preview: (pointer) => ({ band: between(start, pointer), marks: [] }),
    click,
    finish(pointer) {
      const { x, y, width } = between(start, pointer);
      if (width * pointer.zoom < LEAST_DRAG) return click();
      const snip = new FreeTextSnip(board.tools.styleFor(FreeTextSnip));
      snip.update({ wrapWidth: textWidthNear(width, snip) });
      return startText(board, snip, { x, y: y + snip.measure().height / 2 });
    },
  };
};
