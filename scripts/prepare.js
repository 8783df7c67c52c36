// npm runs this before it packs, and when it installs Mortise from a git URL.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './lib/build.js';
import { main, root, ScriptError } from './lib/process.js';
import { setUp } from './lib/set-up.js';

await main(async () => {
  if (!existsSync(join(root, 'node_modules', 'typescript'))) setUp();
  // `npm test` checks the types. To do it here too would slow each installation from git.
  if (!(await build({ isChecked: true }))) throw new ScriptError('The build failed.');
});
