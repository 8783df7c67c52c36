import { existsSync, readFileSync } from 'node:fs';
import path, { type PlatformPath } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CommandError } from '../base/command.js';

/** Where a project gets Mortise: a git or tarball URL, or the absolute path of a tarball. */
export type Source = { readonly url: string } | { readonly tarball: string };

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string>>>;

const URL_START = /^(git(\+\w+)?|https?|github|gitlab|bitbucket|gist):|^git@[^:]+:/;
const TARBALL_END = /\.(tgz|tar\.gz|tar)$/i;

/**
 * Reads what npm would install, with paths starting from `base`. A version or a tag gives null: it
 * would mean whatever a registry has under our name.
 */
export function parseSource(spec: string, base: string, paths: PlatformPath = path): Source | null {
  if (URL_START.test(spec)) return { url: spec };
  if (!TARBALL_END.test(spec)) return null;
  const file = spec.startsWith('file:///')
    ? fileURLToPath(spec, { windows: paths.sep === '\\' })
    : spec.replace(/^file:/, '');
  return { tarball: paths.resolve(base, file) };
}

/**
 * Where the copy of Mortise in a folder came from. npx, like npm, writes that into the
 * `package.json` beside the `node_modules` that it installs into.
 */
export function findSource(folder: string): Source | null {
  const parent = path.dirname(folder);
  if (parent === folder) return null;
  const file = path.join(parent, 'package.json');
  if (path.basename(folder) === 'node_modules' && existsSync(file)) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(file, 'utf8')) as Manifest;
    const spec = dependencies?.mortise ?? devDependencies?.mortise;
    if (spec) return parseSource(spec, parent);
  }
  return findSource(parent);
}

/** The source that the user asked for, or else the one that the running copy came from. */
export function chooseSource(asked: string | undefined, cwd: string, installed: string): Source {
  const source = asked ? parseSource(asked, cwd) : findSource(installed);
  if (!source) {
    const cause = asked
      ? `"${asked}" is neither a tarball nor a git URL.`
      : 'This copy of Mortise was not installed into a project from a tarball or a git URL.';
    throw new CommandError(
      `${cause}\nSay where the project is to get Mortise: --from <tarball or git URL>. ` +
        '`npm pack` in a clone makes a tarball.',
    );
  }
  if ('tarball' in source && !existsSync(source.tarball)) {
    throw new CommandError(`There is no tarball at ${source.tarball}. Name one with --from.`);
  }
  return source;
}

/** A source as a dependency of the project in a folder. */
export function formatSource(source: Source, project: string, paths: PlatformPath = path): string {
  if ('url' in source) return source.url;
  return `file:${paths.relative(project, source.tarball).replaceAll(paths.sep, '/')}`;
}
