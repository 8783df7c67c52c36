import { ScriptError } from '../lib/process.js';

/**
 * Something that a user does in a page. It throws if the page does not answer as it should.
 * @typedef {(page: import('@web/test-runner-chrome').puppeteerCore.Page) => Promise<void>} Trial
 */

/**
 * @param {string} address
 * @param {Trial} trial
 */
export async function tryPage(address, trial) {
  const { puppeteerCore } = await import('@web/test-runner-chrome');
  const { launchOptions } = await import('../lib/launch-options.js');
  const browser = await puppeteerCore.launch(await launchOptions('chrome'));
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(address);
    await trial(page);
  } finally {
    await browser.close();
  }
}

/**
 * The text template and the README's example both make arrows.
 * @type {Trial}
 */
export async function typeArrow(page) {
  const text = await page.waitForSelector('>>> .cm-content:focus');
  await page.keyboard.type('a -> b');
  const found = await text?.evaluate(({ textContent }) => textContent);
  if (found !== 'a → b') throw new ScriptError(`The page shows "${found}", not "a → b".`);
}

/**
 * The diagram template has a tool for its steps, on the S key.
 * @type {Trial}
 */
export async function drawStep(page) {
  const canvas = await page.waitForSelector('>>> [role=application]:focus');
  await page.keyboard.press('s');
  await canvas?.click();
  const status = await page.waitForSelector('>>> [part=status-line]');
  await page.waitForFunction((line) => line?.textContent.includes('140 × 56'), {}, status);
}
