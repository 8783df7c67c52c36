import { playwright } from '@vitest/browser-playwright';
import { getChromePath } from 'chrome-launcher';
import { defineConfig, mergeConfig } from 'vitest/config';
import viteConfig from './vite.config.js';

export default mergeConfig(
  viteConfig,
  defineConfig({
    // With its cache, Vite learns of a new import in the middle of a test, which then fails.
    optimizeDeps: { force: true },
    test: {
      include: ['test/**/*.test.{ts,tsx}'],
      testTimeout: 60_000,
      browser: {
        enabled: true,
        headless: true,
        // The Chrome or Chromium that is installed, or the one at CHROME_PATH.
        provider: playwright({ launchOptions: { executablePath: getChromePath() } }),
        instances: [{ browser: 'chromium' }],
        // The default is a phone's, on which the menus fold away.
        viewport: { width: 1280, height: 800 },
        screenshotFailures: false,
      },
    },
  }),
);
