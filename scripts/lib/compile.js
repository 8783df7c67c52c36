// Does what `tsc -p tsconfig.build.json` does, with the same flags, and shortens the templates.
import { join } from 'node:path';
import ts from 'typescript';
import { compactTemplates } from './compact-templates.js';
import { root } from './process.js';

const flags = ts.parseCommandLine(process.argv.slice(2));
const problems = [...flags.errors];
const config = ts.getParsedCommandLineOfConfigFile(
  join(root, 'tsconfig.build.json'),
  flags.options,
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (problem) => problems.push(problem) },
);
if (config) {
  const program = ts.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    configFileParsingDiagnostics: config.errors,
  });
  const transformers = { before: [compactTemplates] };
  problems.push(
    ...ts.getPreEmitDiagnostics(program),
    ...program.emit(undefined, undefined, undefined, false, transformers).diagnostics,
  );
}
if (problems.length > 0) {
  console.error(
    ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(problems), ts.createCompilerHost({})),
  );
  process.exitCode = 1;
}
