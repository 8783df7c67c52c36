import { Refusal } from '../base/refusal.js';
import { nextFrame } from '../dom/schedule.js';
import type { Point } from '../dom/tree.js';
import type { Button, Modifier, MouseInput } from '../input/driver.js';
import { holding, parseModifiers } from '../input/keys.js';
import { aim, pointAt, type Place } from '../targets/aim.js';
import type { ClickOptions, PointerOptions } from './actions.js';
import type { Performers, Stage } from './stage.js';

const dragSteps = 5;

/** Moves the pointer onto an element. */
export async function hoverOver(
  stage: Stage,
  element: Element,
  { at, modifiers = [] }: PointerOptions = {},
): Promise<void> {
  const held = parseModifiers(modifiers);
  return stage.send(holding(held, [move(await steadyAim(element, at), held)]));
}

/** Moves the pointer onto an element and clicks. */
export async function clickOn(
  stage: Stage,
  element: Element,
  { at, button = 'left', modifiers = [] }: ClickOptions = {},
  clicks = 1,
): Promise<void> {
  const held = parseModifiers(modifiers);
  const point = await steadyAim(element, at);
  const inputs = [move(point, held)];
  for (let count = 1; count <= clicks; count++) {
    const click = { ...point, button: checked(button), count, modifiers: held };
    inputs.push({ type: 'mouseDown', ...click }, { type: 'mouseUp', ...click });
  }
  return stage.send(holding(held, inputs));
}

/** Editors put off scrolling and measuring to the next frame, which would move an exact spot. */
async function steadyAim(element: Element, place?: Place): Promise<Point> {
  if (place) await nextFrame();
  return aim(element, place);
}

function move(point: Point, modifiers: Modifier[], button?: Button): MouseInput {
  return { type: 'mouseMove', ...point, button: button ?? 'none', count: 0, modifiers };
}

function checked(button: Button): Button {
  if (/^(left|middle|right)$/.test(button)) return button;
  throw new Refusal(`The button must be left, middle or right, not ${button}.`);
}

/** The actions of the mouse. */
export const pointerActions: Performers<
  'click' | 'doubleClick' | 'tripleClick' | 'hover' | 'drag' | 'wheel' | 'dropFile'
> = {
  click: (stage, target, options) => clickOn(stage, stage.finder.usable(target), options),
  doubleClick: (stage, target, options) => clickOn(stage, stage.finder.usable(target), options, 2),
  tripleClick: (stage, target, options) => clickOn(stage, stage.finder.usable(target), options, 3),
  hover: (stage, target, options) => hoverOver(stage, stage.finder.one(target), options),

  async drag(stage, target, { from, to, onto, button = 'left', modifiers = [] }) {
    const held = parseModifiers(modifiers);
    const source = stage.finder.usable(target);
    const start = await steadyAim(source, from);
    const end = onto ? aim(stage.finder.usable(onto), to) : to && pointAt(source, to);
    if (!end) throw new Refusal('Say where the drag ends, with to or onto.');
    const { x, y } = aim(source, from);
    if (x !== start.x || y !== start.y) {
      throw new Refusal('Both ends of a drag must be in view at once.');
    }

    const path = Array.from({ length: dragSteps }, (_, step) => ({
      x: Math.round(x + ((end.x - x) * (step + 1)) / dragSteps),
      y: Math.round(y + ((end.y - y) * (step + 1)) / dragSteps),
    }));
    const press = { button: checked(button), count: 1, modifiers: held };
    await stage.send(
      holding(held, [
        move(start, held),
        { type: 'mouseDown', ...start, ...press },
        ...path.map((point) => move(point, held, button)),
        { type: 'mouseUp', ...end, ...press },
      ]),
    );
  },

  async wheel(stage, target, { at, deltaX = 0, deltaY = 0, modifiers = [] }) {
    const held = parseModifiers(modifiers);
    const point = aim(stage.finder.usable(target), at);
    const turn = { type: 'wheel', ...point, deltaX, deltaY, modifiers: held } as const;
    // Real scrolling happens off the main thread, on the page as it was last drawn, and the page
    // hears of it with a later frame.
    await nextFrame();
    await stage.send(holding(held, [move(point, held), turn]));
    await nextFrame();
    await nextFrame();
  },

  async dropFile(stage, target, dropped, { at } = {}) {
    const files = [dropped].flat().map(({ name, content }) => {
      if (/^\.{0,2}$|\//.test(name)) throw new Refusal(`"${name}" is not a file name.`);
      const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
      return { name, bytes: [...bytes] };
    });
    const point = await steadyAim(stage.finder.usable(target), at);
    await stage.send([{ type: 'drop', ...point, files }]);
  },
};
