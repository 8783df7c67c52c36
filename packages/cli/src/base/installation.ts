import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The copy of Mortise that is running. */
export interface Installation {
  readonly folder: string;
  readonly version: string;
  /** The versions of the tools that Mortise itself is tested with. */
  readonly tools: Readonly<Record<string, string>>;
  /** The versions of Node that it runs on. */
  readonly engines: { readonly node: string };
}

interface Manifest extends Pick<Installation, 'version' | 'engines'> {
  readonly devDependencies: Installation['tools'];
}

/** Describes the copy in a folder; by default, the one that holds this file. */
export function readInstallation(
  folder = fileURLToPath(new URL('../../../..', import.meta.url)),
): Installation {
  const { version, engines, devDependencies } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  return { folder, version, engines, tools: devDependencies };
}
