import { build } from './lib/build.js';
import { main, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(() => {
  setUp();
  if (!build()) throw new ScriptError('The build failed.');
  console.log('Built into dist.');
});
