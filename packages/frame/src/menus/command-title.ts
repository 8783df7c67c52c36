import type { Application } from 'mortise/core';

/** What a list calls a command: its label or, if it has none, its name in words. */
export function titleOf(command: string, label: string, { translate }: Application): string {
  if (label !== command) return label;
  return translate(
    command.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
  );
}
