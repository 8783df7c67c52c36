import { elementAt, type Point } from '../dom/tree.js';
import { describe } from '../targets/target.js';
import { isValueControl } from './controls.js';
import { chooseMenuItem } from './menus.js';
import { nearestNamed } from './naming.js';
import { modifiersOf } from './notation.js';
import { offsetIn } from './places.js';
import { readPress, type Press } from './press.js';
import { actionOf, type Step, type Tape } from './tape.js';

/** How many pixels a hand may move during a click. */
const slack = 3;

/** Records clicks, drags and the wheel. */
export function recordPointer(tape: Tape): void {
  const { finder, steps } = tape;
  let down: { press: Press | null; point: Point; count: number } | null = null;

  tape.on('pointerdown', (event, hit) => {
    if (!event.isTrusted) return;
    const press = readPress(finder, event, hit);
    const element = press?.click.element;
    // Its value follows, and the release may go to a list that is outside the page.
    const isValue = press && element && isValueControl(element);
    if (isValue && steps.at(-1)?.element !== element) tape.add(press.click);
    down = isValue ? null : { press, point: pointOf(event), count: 1 };
  });
  tape.on('mousedown', ({ isTrusted, detail }) => {
    if (isTrusted && down) down.count = detail;
  });

  tape.on('pointerup', (event) => {
    if (!event.isTrusted || !down) return;
    const { press, point, count } = down;
    const end = pointOf(event);
    down = null;
    if (!press) return;
    const mayChoose = event.button === 0 && press.click.isMenuWork;
    if (mayChoose && chooseMenuItem(tape, elementAt(end))) return;
    if (Math.hypot(end.x - point.x, end.y - point.y) > slack) tape.add(press.dragTo(end));
    else addClick(press.click, count);
  });

  // The browser's own menu takes the release.
  tape.on('contextmenu', ({ isTrusted }) => {
    if (!isTrusted || !down?.press) return;
    tape.add(down.press.click);
    down = null;
  });

  // So does a drag of text or of a draggable element.
  tape.on('drop', (event, onto) => {
    if (down?.press) tape.add(down.press.dragTo(pointOf(event), onto));
    down = null;
  });
  tape.on('dragend', () => (down = null));

  tape.on('wheel', (event, hit) => {
    if (!event.isTrusted) return;
    const named = nearestNamed(finder, hit);
    if (!named) {
      if (steps.at(-1)?.element !== hit) {
        tape.add({ line: { missed: `the wheel over ${describe(hit)}` }, element: hit });
      }
      return;
    }
    const { deltaX, deltaY } = event;
    const modifiers = modifiersOf(event);
    const turn = {
      at: offsetIn(named.element.getBoundingClientRect(), pointOf(event)),
      ...(deltaX !== 0 && { deltaX }),
      ...(deltaY !== 0 && { deltaY }),
      ...(modifiers.length > 0 && { modifiers }),
    };
    tape.add({ line: { name: 'wheel', args: [named.target, turn] } });
  });

  function addClick(click: Step, count: number): void {
    const last = steps.at(-1);
    const action = actionOf(last);
    const isRepeat = count > 1 && last && last.element === click.element;
    if (isRepeat && last.doubled) {
      steps.pop();
      tape.add({ ...last, line: last.doubled, doubled: undefined });
    } else if (isRepeat && count === 3 && action?.name === 'doubleClick') {
      steps.pop();
      tape.add({ ...last, line: { name: 'tripleClick', args: action.args } });
    } else {
      // setChoice opens the list itself.
      const opened = action?.name === 'click' && last?.element?.role === 'combobox';
      if (opened && actionOf(click)?.name === 'setChoice') steps.pop();
      tape.add(click);
    }
  }
}

function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}
