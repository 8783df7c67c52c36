import { parseArgs } from 'node:util';
import {
  CommandError,
  type Arguments,
  type Command,
  type Context,
  type Option,
} from './base/command.js';
import { create } from './create/create.js';

const COMMANDS = new Map<string, Command>([['create', create]]);

const COMMON_OPTIONS: Record<string, Option> = {
  help: { help: 'Shows this help' },
  version: { help: 'Shows the version of Mortise' },
};

/** Does what the arguments of `mortise` ask for. */
export async function runCommandLine(args: readonly string[], context: Context): Promise<void> {
  const [name = '--help', ...rest] = args;
  const command = COMMANDS.get(name);
  if (!command && !name.startsWith('-')) {
    const names = [...COMMANDS.keys()].join(', ');
    throw new CommandError(`There is no command "${name}". The commands are: ${names}.`);
  }
  const known = { ...command?.options, ...COMMON_OPTIONS };
  const parsed = parse(command ? rest : args, known);
  if (parsed.options.has('version')) context.print(context.installation.version);
  else if (!command) context.print(describeProgram());
  else if (parsed.options.has('help')) context.print(describeCommand(name, command, known));
  else await command.run(parsed, context);
}

function parse(args: readonly string[], known: Record<string, Option>): Arguments {
  const types = Object.entries(known).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  // Strict parsing would word the errors for programmers of commands, not for their users.
  const { positionals, tokens } = parseArgs({
    args: [...args],
    options: { ...Object.fromEntries(types), help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(known, name)) {
      const names = Object.keys(known).map((each) => `--${each}`);
      throw new CommandError(
        `There is no option ${rawName}. The options are: ${names.join(', ')}.`,
      );
    }
    const wanted = known[name]?.value;
    if (wanted && (!value || value.startsWith('--'))) {
      throw new CommandError(`${rawName} needs a value: ${rawName} ${wanted}.`);
    }
    if (!wanted && value !== undefined) throw new CommandError(`${rawName} takes no value.`);
    options.set(name, value ?? '');
  }
  return { operands: positionals, options };
}

function describeProgram(): string {
  return [
    'Usage: mortise <command> [options]',
    tabulate(
      [...COMMANDS].map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]),
    ),
    describeOptions(COMMON_OPTIONS),
    'For the options of a command, put --help after its name.',
  ].join('\n\n');
}

function describeCommand(name: string, command: Command, options: Record<string, Option>): string {
  return [
    `Usage: mortise ${name} ${command.operands} [options]`,
    `${command.summary}.`,
    describeOptions(options),
  ].join('\n\n');
}

function describeOptions(options: Record<string, Option>): string {
  return tabulate(
    Object.entries(options).map(([name, { value = '', help }]) => [`--${name} ${value}`, help]),
  );
}

function tabulate(rows: [term: string, meaning: string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
