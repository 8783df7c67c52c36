import type { Installation } from './installation.js';

/** A failure whose message tells the whole story, so it is printed without a stack. */
export class CommandError extends Error {}

/** What a command runs in. */
export interface Context {
  readonly cwd: string;
  readonly installation: Installation;
  readonly print: (text: string) => void;
}

/** An option such as `--template text`. */
export interface Option {
  /** What the help calls its value. Without this it takes none. */
  readonly value?: string;
  readonly help: string;
}

/** What followed a command's name. */
export interface Arguments {
  readonly operands: readonly string[];
  /** By name. One that takes no value has the empty string. */
  readonly options: ReadonlyMap<string, string>;
}

/** A subcommand of `mortise`. */
export interface Command {
  readonly summary: string;
  /** How the help shows its operands, such as `<folder>`. */
  readonly operands: string;
  readonly options: Readonly<Record<string, Option>>;
  run(args: Arguments, context: Context): void | Promise<void>;
}
