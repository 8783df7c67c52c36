import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { listEntries, readExports } from '../lib/entries.js';
import { root } from '../lib/process.js';

/** API Extractor's report on each subpath, by file name. */
export function reportApi() {
  const scratch = mkdtempSync(join(tmpdir(), 'mortise-api-'));
  const entries = listEntries();
  const files = entries.map(({ types }) => types);
  /** @type {CompilerState | undefined} */
  let compilerState;
  const told = new Set(readExports().exports.map(({ name }) => name));
  /** @param {string} block Whether to keep it. What another report has is left to that one. */
  const isNews = (block) => {
    const [, name] =
      /^(?:abstract class|class|const|interface|type) (\w+?)(?:_2)?\b/.exec(block) ?? [];
    return !name || told.size < told.add(name).size;
  };
  try {
    return entries.map(({ name, types }) => {
      const file = `${name.replace('mortise/', '').replace('/', '-')}.api.md`;
      const config = ExtractorConfig.prepare({
        configObjectFullPath: undefined,
        packageJsonFullPath: join(root, 'package.json'),
        configObject: {
          projectFolder: root,
          mainEntryPointFilePath: types,
          newlineKind: 'lf',
          compiler: {
            overrideTsconfig: {
              files,
              compilerOptions: { module: 'NodeNext', strict: true, skipLibCheck: true, types: [] },
            },
          },
          // A type that has no name of its own in the API is part of the promise all the same.
          apiReport: {
            enabled: true,
            reportFileName: file,
            reportFolder: scratch,
            reportTempFolder: scratch,
            includeForgottenExports: true,
          },
        },
      });
      compilerState ??= CompilerState.create(config);
      Extractor.invoke(config, {
        localBuild: true,
        compilerState,
        messageCallback: (message) => (message.handled = true),
      });
      const blocks = readFileSync(join(scratch, file), 'utf8')
        .replace('"mortise"', `"${name}"`)
        .replace(/^ *\/\/ (\(undocumented\)|@public.*|\(No @package.*)\n/gm, '')
        .split('\n\n');
      // A name that the DOM has too is declared with a suffix, and exported apart.
      const isExport = (/** @type {string} */ block) =>
        block.includes('_2') &&
        blocks.some((other) => other.startsWith(`export { ${/\w+_2/.exec(block)?.[0]} `));
      return {
        file,
        text: blocks.filter((block) => isExport(block) || isNews(block)).join('\n\n'),
      };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
