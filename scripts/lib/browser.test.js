import { describe, expect, it, vi } from 'vitest';
import { ensureBrowser, ensureWebKit, findBrowser } from './browser.js';

function machine(programs, overrides = {}) {
  return {
    platform: 'linux',
    env: { PATH: '/bin:/usr/bin' },
    isRoot: false,
    isExecutable: (path) => programs.includes(path),
    run: vi.fn(() => false),
    download: vi.fn(async () => '/cache/chrome'),
    log: vi.fn(),
    ...overrides,
  };
}

describe('findBrowser', () => {
  it('prefers CHROME_PATH to PATH', () => {
    const env = { CHROME_PATH: '/my/chrome', PATH: '/usr/bin' };
    expect(findBrowser('chrome', machine(['/usr/bin/chromium', '/my/chrome'], { env }))).toBe(
      '/my/chrome',
    );
  });

  it('refuses a wrong CHROME_PATH rather than use another browser', () => {
    const env = { CHROME_PATH: '/typo', PATH: '/usr/bin' };
    expect(() => findBrowser('chrome', machine(['/usr/bin/chromium'], { env }))).toThrow('"/typo"');
  });

  it.each([
    ['linux', { PATH: '/bin:/usr/bin' }, '/usr/bin/chromium'],
    ['linux', {}, '/opt/google/chrome/chrome'],
    ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
    ['darwin', { HOME: '/u' }, '/u/Applications/Chromium.app/Contents/MacOS/Chromium'],
    ['win32', { PATH: 'C:\\a;D:\\b' }, 'D:\\b\\chrome.exe'],
    ['win32', { LOCALAPPDATA: 'C:\\l' }, 'C:\\l\\Google\\Chrome\\Application\\chrome.exe'],
  ])('on %s with %j finds %s', (platform, env, path) => {
    expect(findBrowser('chrome', machine([path], { platform, env }))).toBe(path);
  });
});

describe('ensureBrowser', () => {
  it('installs nothing when there is a browser', async () => {
    const computer = machine(['/usr/bin/chromium', '/usr/bin/apt-get'], { isRoot: true });
    expect(await ensureBrowser('chrome', computer)).toBe('/usr/bin/chromium');
    expect(computer.run).not.toHaveBeenCalled();
  });

  it('uses apt as root, and says so', async () => {
    const programs = ['/usr/bin/apt-get'];
    const run = (_, args) => args.includes('chromium') && programs.push('/usr/bin/chromium') > 0;
    const computer = machine(programs, { isRoot: true, run });
    expect(await ensureBrowser('chrome', computer)).toBe('/usr/bin/chromium');
    expect(computer.log).toHaveBeenCalledWith(expect.stringContaining('apt-get'));
  });

  it('installs Firefox although there is a Chrome', async () => {
    const programs = ['/usr/bin/apt-get', '/usr/bin/chromium'];
    const run = (_, args) => programs.push(`/usr/bin/${args.at(-1)}`) > 0;
    const computer = machine(programs, { isRoot: true, run });
    expect(await ensureBrowser('firefox', computer)).toBe('/usr/bin/firefox-esr');
  });

  it.each([false, true])('downloads when apt is no help (root: %s)', async (isRoot) => {
    const computer = machine(['/usr/bin/apt-get'], { isRoot });
    expect(await ensureBrowser('chrome', computer)).toBe('/cache/chrome');
    expect(computer.run.mock.calls.length > 0).toBe(isRoot);
  });

  it('fails with the cause and the command to run', async () => {
    const download = () => Promise.reject(new Error('offline'));
    await expect(
      ensureBrowser('chrome', machine([], { platform: 'win32', download })),
    ).rejects.toThrow(/offline[^]*winget install/);
  });
});

describe('ensureWebKit', () => {
  it('installs the screen although there is a driver', () => {
    const programs = ['/usr/bin/apt-get', '/usr/bin/WebKitWebDriver'];
    const run = (_, args) => args.includes('xvfb') && programs.push('/usr/bin/Xvfb') > 0;
    expect(ensureWebKit(machine(programs, { isRoot: true, run }))).toEqual({
      driver: '/usr/bin/WebKitWebDriver',
      xvfb: '/usr/bin/Xvfb',
    });
  });

  it('fails with the command to run', () => {
    expect(() => ensureWebKit(machine(['/usr/bin/apt-get']))).toThrow(
      'sudo apt-get install webkit2gtk-driver xvfb',
    );
  });
});
