import type { FileFilter } from 'mortise/core';

/** A test of names for a filter. With no filter, every name passes. */
export function matcherOf(filter: FileFilter | undefined): (name: string) => boolean {
  const pattern = filter?.pattern ?? '*';
  const expression =
    typeof pattern === 'string'
      ? new RegExp(`^(?:${pattern.split(';').map(globSource).join('|')})$`, 'isu')
      : pattern;
  // Unlike `test`, `search` keeps no position between calls.
  return (name) => name.search(expression) >= 0;
}

function globSource(glob: string): string {
  return glob
    .trim()
    .replace(/^\*\.\*$/, '*')
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\?/g, '.')
    .replace(/\*+/g, '.*');
}
