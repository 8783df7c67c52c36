import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Installation } from '../base/installation.js';
import type { Names } from './names.js';

/** The folders of `templates/` that a project can start from. Each is laid over `common`. */
export const TEMPLATES: readonly string[] = ['text', 'diagram'];

/** What the templates call their application. */
const PLACEHOLDER = 'My Editor';

const TOOLS = [
  '@vitest/browser-playwright',
  'chrome-launcher',
  'playwright',
  'typescript',
  'vite',
  'vitest',
];

/** What a project is made from. */
export interface Project extends Names {
  readonly template: string;
  /** The value of its dependency on Mortise. */
  readonly dependency: string;
}

/** The text of each file of a new project, by its path in the project. */
export function listFiles(project: Project, installation: Installation): Map<string, string> {
  const files = new Map([['package.json', writeManifest(project, installation)]]);
  for (const layer of ['common', project.template]) {
    const folder = join(installation.folder, 'templates', layer);
    for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!statSync(join(folder, name)).isFile()) continue;
      const text = readFileSync(join(folder, name), 'utf8').replaceAll(PLACEHOLDER, project.title);
      // npm leaves a .gitignore out of a tarball.
      files.set(name === 'gitignore' ? '.gitignore' : name, text);
    }
  }
  return files;
}

function writeManifest(project: Project, { tools, engines }: Installation): string {
  const manifest = {
    name: project.packageName,
    version: '0.0.0',
    private: true,
    type: 'module',
    engines,
    scripts: { start: 'vite', test: 'tsc && vitest run', build: 'tsc && vite build' },
    dependencies: { mortise: project.dependency },
    devDependencies: Object.fromEntries(TOOLS.map((name) => [name, tools[name]])),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
