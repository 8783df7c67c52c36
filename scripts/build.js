import { build } from './lib/build.js';
import { main, runTool, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  setUp();
  if (!(await build())) throw new ScriptError('The package could not be built.');
  if (!(await runTool('vite', 'vite', ['build', 'apps/demo-editor', '--logLevel', 'error'])))
    throw new ScriptError('The demo editor could not be built.');
  console.log('The package is in dist, and the demo editor in apps/demo-editor/dist.');
});
