import { ancestry, elementAt, type Point } from '../dom/tree.js';
import type { MouseInput, WheelInput } from '../input/driver.js';
import { dismissAround, openPopovers } from './dismiss.js';
import { Drag } from './drag-and-drop.js';
import { fire, fireInert, modifierFlags, travelling } from './events.js';
import { focusFromPointer } from './focus.js';
import { PointerCapture, pointerId } from './pointer-capture.js';
import { selectAt } from './text-selection.js';

const buttonNumbers = { none: -1, left: 0, middle: 1, right: 2 };
const buttonBits = { none: 0, left: 1, middle: 4, right: 2 };

/** What is known between a button going down and coming up. */
interface Press {
  /** The pressed element and what was around it, since it may be gone by the release. */
  chain: Element[];
  popovers: HTMLElement[];
  capture: PointerCapture;
  /** Cancelling `pointerdown` silences the mouse events of the whole press. */
  silent: boolean;
  selecting: boolean;
  draggable?: Element;
  drag?: Drag;
}

/** Sends pointer and mouse events, and does what the browser would do for them. */
export class Mouse {
  #hovered: Element[] = [];
  #captor: Element | null = null;
  #press: Press | null = null;
  #last: Point | null = null;

  async send(input: MouseInput): Promise<void> {
    const from = this.#last ?? input;
    this.#last = input;
    const init: PointerEventInit = {
      ...travelling,
      ...modifierFlags(input.modifiers),
      clientX: input.x,
      clientY: input.y,
      movementX: input.x - from.x,
      movementY: input.y - from.y,
      button: input.type === 'mouseMove' ? 0 : buttonNumbers[input.button],
      buttons: input.type === 'mouseUp' ? 0 : buttonBits[input.button],
      pointerId,
      pointerType: 'mouse',
      isPrimary: true,
    };
    if (input.type === 'mouseDown') await this.#down(input, init);
    else if (input.type === 'mouseMove') await this.#move(input, init);
    else await this.#up(input, init);
  }

  async wheel(input: WheelInput): Promise<void> {
    const { x, y, deltaX, deltaY, modifiers } = input;
    const hit = hitAt(input);
    const init = { ...travelling, ...modifierFlags(modifiers), clientX: x, clientY: y };
    const allowed = await fireInert(hit, new WheelEvent('wheel', { ...init, deltaX, deltaY }));
    if (!allowed || modifiers.includes('Control')) return;
    for (const element of ancestry(hit)) {
      const scrolls = /auto|scroll/.test(getComputedStyle(element).overflow);
      if (!scrolls && element !== document.scrollingElement) continue;
      const { scrollLeft, scrollTop } = element;
      element.scrollBy({ left: deltaX, top: deltaY, behavior: 'instant' });
      if (element.scrollLeft !== scrollLeft || element.scrollTop !== scrollTop) return;
    }
  }

  async #down(input: MouseInput, init: PointerEventInit): Promise<void> {
    const hit = this.#arrive(input, init);
    const chain = ancestry(hit);
    const press: Press = (this.#press = {
      chain,
      popovers: openPopovers(),
      capture: new PointerCapture(),
      silent: false,
      selecting: false,
    });
    press.silent = !(await fire(hit, new PointerEvent('pointerdown', { ...init, pressure: 0.5 })));
    const mouseDown = new MouseEvent('mousedown', { ...init, detail: input.count });
    if (press.silent || (await fire(survivor(chain), mouseDown))) {
      focusFromPointer(survivor(chain));
      if (input.button === 'left') {
        press.draggable = chain.find((each) => each instanceof HTMLElement && each.draggable);
        press.selecting = !press.draggable;
        selectAt(survivor(chain), input, input.count, input.modifiers.includes('Shift'));
      }
    }
    if (input.button === 'right') await fire(hitAt(input), new PointerEvent('contextmenu', init));
  }

  async #move(input: MouseInput, init: PointerEventInit): Promise<void> {
    const press = this.#press;
    if (press?.drag) return press.drag.moveTo(hitAt(input), init);

    const target = this.#arrive(input, init);
    const pressure = press ? 0.5 : 0;
    target.dispatchEvent(new PointerEvent('pointermove', { ...init, button: -1, pressure }));
    if (!press?.silent) await fire(target, new MouseEvent('mousemove', init));
    if (press?.selecting) selectAt(hitAt(input), input, 1, true);
    if (press?.draggable) {
      const drag = new Drag(press.draggable);
      press.draggable = undefined;
      if (!(await drag.start(init))) return;
      press.drag = drag;
      await fire(target, new PointerEvent('pointercancel', init));
    }
  }

  async #up(input: MouseInput, init: PointerEventInit): Promise<void> {
    const press = this.#press;
    if (!press) return;
    if (press.drag) {
      this.#endPress(init);
      await press.drag.moveTo(hitAt(input), init);
      return press.drag.release(init);
    }

    const target = this.#arrive(input, init);
    const chain = ancestry(target);
    const clicked = this.#captor ?? press.chain.find((element) => chain.includes(element));
    dismissAround(clicked ?? target, press.popovers);
    const counted = { ...init, detail: input.count };
    await fire(target, new PointerEvent('pointerup', init));
    if (!press.silent) await fire(survivor(chain), new MouseEvent('mouseup', counted));
    this.#endPress(init);

    if (!clicked || !press.chain[0]?.isConnected) return;
    await fire(clicked, new PointerEvent(input.button === 'left' ? 'click' : 'auxclick', counted));
    if (input.button === 'left' && input.count === 2) {
      await fire(clicked, new MouseEvent('dblclick', counted));
    }
  }

  #endPress(init: PointerEventInit): void {
    this.#press?.capture.end();
    this.#press = null;
    this.#settleCapture(init);
  }

  #settleCapture(init: PointerEventInit): void {
    const holder = this.#press?.capture.holder;
    const captor = holder?.isConnected ? holder : null;
    if (captor === this.#captor) return;
    this.#captor?.dispatchEvent(new PointerEvent('lostpointercapture', init));
    captor?.dispatchEvent(new PointerEvent('gotpointercapture', init));
    this.#captor = captor;
  }

  /** Finds who gets the next event, and tells elements that the pointer has left or entered. */
  #arrive(point: Point, init: PointerEventInit): Element {
    this.#settleCapture(init);
    const target = this.#captor ?? hitAt(point);
    const before = this.#hovered.filter((element) => element.isConnected);
    const after = (this.#hovered = ancestry(target));
    const [previous] = before;
    if (previous === target) return target;

    for (const [prefix, Type] of [
      ['pointer', PointerEvent],
      ['mouse', MouseEvent],
    ] as const) {
      const leaving = { ...init, relatedTarget: target };
      const entering = { ...init, relatedTarget: previous };
      const local = { bubbles: false, cancelable: false, composed: false };
      previous?.dispatchEvent(new Type(`${prefix}out`, leaving));
      for (const element of before.filter((each) => !after.includes(each))) {
        element.dispatchEvent(new Type(`${prefix}leave`, { ...leaving, ...local }));
      }
      target.dispatchEvent(new Type(`${prefix}over`, entering));
      for (const element of after.filter((each) => !before.includes(each)).reverse()) {
        element.dispatchEvent(new Type(`${prefix}enter`, { ...entering, ...local }));
      }
    }
    return target;
  }
}

function hitAt(point: Point): Element {
  return elementAt(point) ?? document.documentElement;
}

/** The innermost of some elements that a listener has not removed. */
function survivor(chain: Element[]): Element {
  return chain.find((element) => element.isConnected) ?? document.documentElement;
}
