import type { Frame } from '../../base/frame.js';

/** What a list calls a command: its label or, if it has none, its name in words. */
export function titleOf({ app, commands }: Frame, command: string): string {
  const label = commands.describe(command)?.label ?? command;
  if (label !== command) return label;
  return app.translate(
    command.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
  );
}
