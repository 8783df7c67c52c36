import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { build, defaultClientConditions, preview } from 'vite';
import { root, run, ScriptError } from '../scripts/lib/process.js';

const [bench, peers] = [join(root, 'bench'), join(root, 'bench', 'peers')];

/** Installs the peers, which nothing else needs. */
export function installPeers() {
  const wanted = readFileSync(join(peers, 'package.json'), 'utf8');
  const stamp = join(peers, 'node_modules', '.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  const command =
    'npm install --no-package-lock --no-audit --no-fund --ignore-scripts --loglevel=error';
  if (!run(command, [], { shell: true, cwd: peers }))
    throw new ScriptError('The peers could not be installed.');
  writeFileSync(stamp, wanted);
}

/** Builds the named pages for production, each on its own, and serves them. */
export async function serve(names, { minify }) {
  const outDir = join(bench, 'dist');
  rmSync(outDir, { recursive: true, force: true });
  const files = ['pages', 'peers'].flatMap((folder) =>
    readdirSync(join(bench, folder)).map((file) => join(bench, folder, file)),
  );
  for (const name of names) {
    await build({
      configFile: false,
      root: bench,
      base: `/${name}/`,
      logLevel: 'error',
      resolve: { conditions: ['mortise-source', ...defaultClientConditions] },
      build: {
        outDir: join(outDir, name),
        minify,
        cssCodeSplit: false,
        rolldownOptions: {
          input: files.find((file) => parse(file).name === name),
          output: { entryFileNames: 'main.js', assetFileNames: '[name][extname]' },
        },
      },
    });
    mkdirSync(join(outDir, name), { recursive: true });
    const styles = existsSync(join(outDir, name, 'style.css'))
      ? '<link rel="stylesheet" href="style.css">'
      : '';
    const page = `<!doctype html><meta charset="utf-8">${styles}<body style="margin: 0; height: 100vh"><script type="module" src="main.js"></script>`;
    writeFileSync(join(outDir, name, 'index.html'), page);
  }
  const server = await preview({
    configFile: false,
    root: bench,
    appType: 'mpa',
    logLevel: 'error',
    preview: { host: 'localhost', port: 0 },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
