import { availableParallelism } from 'node:os';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { nativeInputPlugin } from './packages/test-harness/src/plugin/index.js';
import { ensureBrowser } from './scripts/lib/browser.js';
import { IsolatingLauncher } from './scripts/lib/launcher.js';
import { freePort } from './scripts/lib/port.js';
import { root } from './scripts/lib/process.js';

export default {
  rootDir: root,
  files: ['{packages,apps,tests}/**/*.browser.test.ts', '!**/node_modules/**'],
  port: await freePort(),
  nodeResolve: { exportConditions: ['mortise-source', 'browser'] },
  plugins: [
    nativeInputPlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: `${root}tsconfig.json` }),
  ],
  concurrency: Math.min(4, Math.ceil(availableParallelism() / 2)),
  browsers: [
    new IsolatingLauncher({
      executablePath: await ensureBrowser(),
      defaultViewport: { width: 1280, height: 800 },
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        // Chrome will not start its sandbox as root.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ],
    }),
  ],
  // The limits only have to catch a hang, even on a busy machine.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
};
