import { build } from './lib/build.js';
import { main, runTool, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  setUp();
  if (!(await build()) || !(await runTool('typedoc', 'typedoc', [])))
    throw new ScriptError('The API reference could not be written.');
  console.log('The API reference starts at reference/index.html.');
});
