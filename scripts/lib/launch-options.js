import { ensureBrowser } from './browser.js';

/**
 * How Puppeteer starts a browser for tests and benchmarks.
 * @param {import('./browser.js').Kind} kind
 */
export async function launchOptions(kind) {
  const shared = {
    browser: kind,
    executablePath: await ensureBrowser(kind),
    defaultViewport: { width: 1280, height: 800 },
  };
  if (kind === 'firefox') {
    // Firefox has no clipboard permission to grant.
    return { ...shared, extraPrefsFirefox: { 'dom.events.testing.asyncClipboard': true } };
  }
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--js-flags=--expose-gc',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    // Chrome will not start its sandbox as root.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  return { ...shared, args };
}
