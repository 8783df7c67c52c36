import { CommandError } from './base/command.js';
import { readInstallation } from './base/installation.js';
import { runCommandLine } from './command-line.js';

try {
  await runCommandLine(process.argv.slice(2), {
    cwd: process.cwd(),
    installation: readInstallation(),
    print: console.log,
  });
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  console.error(`mortise: ${error.message}`);
  process.exitCode = 1;
}
