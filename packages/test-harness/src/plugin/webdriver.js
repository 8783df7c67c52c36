/**
 * The part of a Puppeteer page that sends input.
 * @typedef {object} Devices
 * @property {Record<'down' | 'up', (key: string) => Promise<void>>} keyboard
 * @property {Record<'down' | 'up', (options: { button: string }) => Promise<void>> & {
 *   move(x: number, y: number): Promise<void>,
 *   click(x: number, y: number, options: { button: string, count: number }): Promise<void>,
 *   wheel(options: { deltaX: number, deltaY: number }): Promise<void>,
 * }} mouse
 */

/**
 * Whether WebDriver BiDi, which is all that Firefox speaks, can send an input.
 * @param {import('../input/driver.js').Input} input
 */
export function isWebDriverInput(input) {
  return !['compose', 'commit', 'drop'].includes(input.type);
}

/**
 * Performs inputs through WebDriver BiDi, which keeps track of the modifiers itself.
 * @param {Devices} page
 * @param {import('../input/driver.js').Input[]} inputs
 */
export async function sendByWebDriver(page, inputs) {
  const presses = inputs.filter((input) => input.type === 'mouseDown' || input.type === 'mouseUp');
  const last = presses.at(-1);
  for (const input of inputs) {
    // Firefox counts clicks only within one call.
    if (!last || !('count' in last) || last.count < 2 || !presses.includes(input)) {
      await sendOne(page, input);
    } else if (input === last) await page.mouse.click(last.x, last.y, last);
  }
}

/**
 * @param {Devices} page
 * @param {import('../input/driver.js').Input} input
 */
async function sendOne({ keyboard, mouse }, input) {
  switch (input.type) {
    case 'keyDown':
      return keyboard.down(input.key);
    case 'keyUp':
      return keyboard.up(input.key);
    case 'mouseMove':
      return mouse.move(input.x, input.y);
    case 'mouseDown':
      return mouse.down({ button: input.button });
    case 'mouseUp':
      return mouse.up({ button: input.button });
    case 'wheel':
      return mouse.wheel({ deltaX: input.deltaX, deltaY: input.deltaY });
    default:
      throw new Error(`WebDriver cannot send ${input.type} input.`);
  }
}
