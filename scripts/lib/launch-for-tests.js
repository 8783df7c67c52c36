import { puppeteerCore } from '@web/test-runner-chrome';

/** Pages and processes that Chrome prepares for each window, at a second of processor time. */
const PREPARED_AHEAD = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/**
 * Starts a browser that spends nothing on windows that tests will never open. Benchmarks keep the usual one.
 * @param {NonNullable<Parameters<typeof puppeteerCore.launch>[0]>} options
 */
export function launchForTests(options) {
  if (options.browser === 'firefox') return puppeteerCore.launch(options);
  const args = [...(options.args ?? []), `--disable-features=${PREPARED_AHEAD.join()}`];
  return puppeteerCore.launch({ ...options, args });
}
