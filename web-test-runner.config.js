import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { serveFolder } from './examples/server-files/serve-folder.js';
import { nativeInputPlugin } from './packages/test-harness/src/plugin/index.js';
import { ensureWebKit } from './scripts/lib/browser.js';
import { launchOptions } from './scripts/lib/launch-options.js';
import { IsolatingLauncher } from './scripts/lib/launcher.js';
import { freePort } from './scripts/lib/port.js';
import { root } from './scripts/lib/process.js';
import { TestBundle } from './scripts/lib/test-bundle.js';
import { WebKitLauncher } from './scripts/lib/webkit/launcher.js';

/** The launcher of a browser, and the plug-in that sends it real input. */
async function prepare(browser) {
  if (browser === 'webkit') {
    const launcher = new WebKitLauncher(ensureWebKit());
    return { launcher, inputPlugin: launcher.inputPlugin() };
  }
  const options = await launchOptions(browser === 'firefox' ? 'firefox' : 'chrome');
  return { launcher: new IsolatingLauncher(options), inputPlugin: nativeInputPlugin() };
}

const { launcher, inputPlugin } = await prepare(process.env.TEST_BROWSER);

const conditions = ['mortise-source', 'browser'];
const bundle = new TestBundle(conditions);
// The runner knows what to run again by the modules that a page asks for, so it watches them unbundled.
launcher.initialize = ({ watch }, files) => (watch ? undefined : bundle.build(files));

const served = mkdtempSync(join(tmpdir(), 'mortise-served-'));
process.once('exit', () => rmSync(served, { recursive: true, force: true }));
const serveFiles = serveFolder(served);

/** The server of the example `server-files`. */
function withServerFiles(context, next) {
  if (context.path !== '/server-files-api') return next();
  context.respond = false;
  context.status = 200;
  return serveFiles(context.req, context.res);
}

export default {
  rootDir: root,
  files: ['{packages,apps,examples,tests}/**/*.browser.test.ts', '!**/node_modules/**'],
  port: await freePort(),
  nodeResolve: { exportConditions: conditions },
  middleware: [withServerFiles, (context, next) => bundle.serve(context, next)],
  plugins: [
    inputPlugin,
    // With a target it would compile scripts too, and so all of Mocha for each file.
    esbuildPlugin({ ts: true, tsconfig: `${root}tsconfig.json` }),
  ],
  // A file that sends real input mostly waits for frames.
  concurrency: Math.min(4, availableParallelism()),
  browsers: [launcher],
  // The limits only have to catch a hang, even on a busy machine.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
};
