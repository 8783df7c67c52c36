import { connectTester } from 'mortise/test-harness/playwright';
import { chromium } from 'playwright';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { ensureBrowser } from '../../scripts/lib/browser.js';

const FILES = {
  '/': '<input aria-label="Name"><button>Slow</button><button>Break</button><output>-</output><script src="/page.js"></script>',
  '/page.js': `
    const [input, slow, broken, output] = document.body.children;
    input.onclick = ({ isTrusted }) => (output.value = isTrusted);
    input.ondragover = (event) => event.preventDefault();
    input.ondrop = (event) => {
      event.preventDefault();
      output.value = event.dataTransfer.files[0].size;
    };
    slow.onclick = () => {
      const complete = fetch('/').then(() => (output.value = 'done'));
      slow.dispatchEvent(Object.assign(new Event('pending-task', { bubbles: true }), { complete }));
    };
    broken.onclick = () => {
      throw new Error('It broke.');
    };`,
};
let browser, page, user;
const shown = () => page.textContent('output');

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: await ensureBrowser('chrome') });
  page = await browser.newPage();
  // Playwright answers for this site, so nothing is sent anywhere.
  await page.route('http://localhost/*', (route) => {
    const path = new URL(route.request().url()).pathname;
    const headers = { 'content-security-policy': "default-src 'self'" };
    const contentType = path === '/' ? 'text/html' : 'text/javascript';
    return route.fulfill({ body: FILES[path] ?? '', contentType, headers });
  });
});
afterAll(() => browser.close());
beforeEach(async () => {
  user = await connectTester(page);
  await page.goto('http://localhost/');
});

it('sends trusted input under a strict security policy, and waits for tasks', async () => {
  await user.click({ role: 'textbox', name: /^Na/ });
  expect(await shown()).toBe('true');
  await page.reload();
  await user.perform({ name: 'buttonPush', args: ['Slow'] });
  expect(await shown()).toBe('done');
});

it('drops bytes', async () => {
  await user.dropFile('Name', { name: 'a.bin', content: Uint8Array.of(0, 255, 7) });
  expect(await shown()).toBe('3');
});

it("brings the engine's refusals and the page's errors back", async () => {
  await expect(user.buttonPush('Slo')).rejects.toThrow('There is no button named "Slo"');
  await expect(user.buttonPush('Break')).rejects.toThrow('It broke.');
  await user.dispose();
  await page.reload();
  await expect(user.idle()).rejects.toThrow('has been disposed');
});
