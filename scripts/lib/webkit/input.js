import { setTimeout as delay } from 'node:timers/promises';

/** @typedef {import('../../../packages/test-harness/src/input/driver.js').Input} Input */

/**
 * WebDriver's characters for the keys that type none.
 * @type {Record<string, string>}
 */
const namedKeys = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [
      `F${index + 1}`,
      String.fromCharCode(0xe031 + index),
    ]),
  ),
};

/** WebKit takes two presses on one pixel within this many milliseconds for a double click. */
const doubleClickTime = 500;

/**
 * Whether WebKitWebDriver can send an input. It knows only the keys of a US keyboard, sends Meta
 * as Alt, holds no modifier for the wheel, and releases the left button whichever one is down.
 * @param {Input} input
 */
export function canSend(input) {
  if (!('modifiers' in input) || input.modifiers.includes('Meta')) return false;
  if ('key' in input) return input.key in namedKeys || /^[ -~]$/.test(input.key);
  if (input.type === 'wheel') return input.modifiers.length === 0;
  return input.button === 'left' || input.button === 'none';
}

/** The keyboard and mouse of one WebKit. */
export class Devices {
  #perform;
  #lastPress = { x: NaN, y: NaN, time: 0 };
  #scrolled = { deltaX: 0, deltaY: 0 };

  /** @param {(source: object) => Promise<unknown>} perform Performs one source's actions. */
  constructor(perform) {
    this.#perform = perform;
  }

  /** @param {Input[]} inputs */
  async send(inputs) {
    /** @type {{ type: string, id: string, actions: object[] }[]} */
    const sources = [];
    for (const input of inputs) {
      if (input.type === 'mouseDown' && input.count === 1) await this.#endClickSeries(input);
      const [type, action] = this.#translate(input);
      // In one command, a busy machine cannot stretch a double click into two clicks.
      if (sources.at(-1)?.type !== type) sources.push({ type, id: type, actions: [] });
      sources.at(-1)?.actions.push(action);
    }
    for (const source of sources) await this.#perform(source);
    const press = inputs.findLast((input) => input.type === 'mouseDown');
    if (press && 'x' in press) this.#lastPress = { ...pixel(press), time: performance.now() };
  }

  /** @param {{ x: number, y: number }} point */
  async #endClickSeries(point) {
    const { x, y } = pixel(point);
    const last = this.#lastPress;
    const remaining = last.time + doubleClickTime - performance.now();
    if (x === last.x && y === last.y && remaining > 0) await delay(remaining);
  }

  /**
   * @param {Input} input
   * @returns {[source: string, action: object]}
   */
  #translate(input) {
    switch (input.type) {
      case 'keyDown':
      case 'keyUp':
        return ['key', { type: input.type, value: namedKeys[input.key] ?? input.key }];
      case 'mouseMove':
        return ['pointer', { type: 'pointerMove', duration: 0, ...pixel(input) }];
      case 'mouseDown':
        return ['pointer', { type: 'pointerDown', button: 0 }];
      case 'mouseUp':
        return ['pointer', { type: 'pointerUp', button: 0 }];
      case 'wheel':
        // The driver scrolls by the difference from the deltas that it was last given.
        this.#scrolled.deltaX += Math.round(input.deltaX);
        this.#scrolled.deltaY += Math.round(input.deltaY);
        return ['wheel', { type: 'scroll', duration: 0, ...pixel(input), ...this.#scrolled }];
      default:
        throw new Error(`WebKitWebDriver cannot send ${input.type} input.`);
    }
  }
}

/** @param {{ x: number, y: number }} point */
function pixel({ x, y }) {
  return { x: Math.round(x), y: Math.round(y) };
}
