import type { Application } from '../application/application.js';
import type { Removal } from '../lifetime/disposables.js';
import { Emitter, type Listenable } from '../lifetime/emitter.js';

/**
 * Something a user can do to a `Target`, such as an editor or a frame. Menu items that share a
 * command, such as recent files, tell it which they are through its `argument`.
 */
export interface Command<Target> {
  /** What menus show. Defaults to the command's name. */
  readonly label?: string;
  /** A sentence on what the command does. */
  readonly help?: string;
  /** Whether targets inside this one have it too, as a nested editor has its document's Save. */
  readonly isInherited?: boolean;
  /** Whether it can run now. Defaults to always. */
  isEnabled?(target: Target, argument?: string): boolean;
  /** Makes the command a toggle, and tells its state. */
  isChecked?(target: Target, argument?: string): boolean;
  /** Does the work, at once or as a promise. `false` means that there was nothing to do. */
  run(target: Target, argument?: string): unknown;
}

/** Commands by name. A table holds no state, so any number of targets can share one. */
export type CommandTable<Target> = Readonly<Record<string, Command<Target>>>;

/** How a command stands at this moment, in the application's language, for a menu or a toolbar. */
export interface CommandState {
  /** The name that runs it. */
  readonly name: string;
  /** What menus show. */
  readonly label: string;
  /** A sentence on what it does. */
  readonly help: string | null;
  /** Whether it can run now. */
  readonly isEnabled: boolean;
  /** A toggle's state, or `null` for other commands. */
  readonly isChecked: boolean | null;
}

/** A command's name, with the argument that it was given. */
export interface CommandCall {
  readonly name: string;
  readonly argument?: string;
}

/** The named commands of one target. Menus, keys and tests all act through it. */
export class Commands<Target> {
  readonly #app: Application;
  readonly #target: Target;
  #tables: { table: CommandTable<unknown> }[] = [];
  #fallbacks: { get(): Commands<unknown> | null; inheritedOnly: boolean }[] = [];
  readonly #ran = new Emitter<CommandCall>();
  #depth = 0;

  /** One of this target's own commands did something. Those that it ran in turn are left out. */
  readonly ran: Listenable<CommandCall> = this.#ran;

  constructor(options: { app: Application; target: Target }) {
    this.#app = options.app;
    this.#target = options.target;
  }

  /** Whether one of this target's own commands has started and not yet finished. */
  get isRunning(): boolean {
    return this.#depth > 0;
  }

  /** Adds commands. They hide earlier ones of the same names until they are removed. */
  add(table: CommandTable<Target>): Removal {
    const entry = { table };
    this.#tables = [entry, ...this.#tables];
    return () => {
      this.#tables = this.#tables.filter((other) => other !== entry);
    };
  }

  /** Passes unknown names on to another target's commands, as a frame does to its editor's. */
  chain(get: () => Commands<unknown> | null, { inheritedOnly = false } = {}): Removal {
    const entry = { get, inheritedOnly };
    this.#fallbacks = [entry, ...this.#fallbacks];
    return () => {
      this.#fallbacks = this.#fallbacks.filter((other) => other !== entry);
    };
  }

  /** Every name that can be run from here, sorted. */
  list(): string[] {
    const own = this.#tables.flatMap(({ table }) => Object.keys(table));
    const chained = this.#fallbacks.flatMap((fallback) => fallback.get()?.list() ?? []);
    return [...new Set([...own, ...chained])].filter((name) => this.#find(name)).sort();
  }

  /** How the command stands now, or `null` if there is none of that name. */
  describe(name: string, argument?: string): CommandState | null {
    const found = this.#find(name);
    if (!found) return null;
    const { command } = found;
    const target = found.owner.#target;
    return {
      name,
      label: command.label === undefined ? name : this.#app.translate(command.label),
      help: command.help === undefined ? null : this.#app.translate(command.help),
      isEnabled: command.isEnabled?.(target, argument) ?? true,
      isChecked: command.isChecked?.(target, argument) ?? null,
    };
  }

  /**
   * Runs a command for a program, which gets its errors. An unknown name is an error too.
   * The result, a promise if the command is asynchronous, is whether it did anything.
   */
  run(name: string, argument?: string): boolean | Promise<boolean> {
    const found = this.#find(name);
    if (!found) throw new Error(`There is no command called "${name}".`);
    const { command, owner } = found;
    if (command.isEnabled?.(owner.#target, argument) === false) return false;
    return owner.#execute(command, { name, argument });
  }

  /**
   * Runs a command for the user: the application tracks it and reports its errors.
   * Returns `false` if it is unknown, disabled or had nothing to do, so that a key can fall through.
   */
  invoke(name: string, argument?: string): boolean {
    if (!this.#find(name)) return false;
    try {
      const result = this.run(name, argument);
      if (result instanceof Promise) this.#app.track(result);
      return result !== false;
    } catch (error) {
      this.#app.reportError(error);
      return true;
    }
  }

  #execute(command: Command<unknown>, call: CommandCall): boolean | Promise<boolean> {
    const isOutermost = this.#depth++ === 0;
    const finish = (result: unknown): boolean => {
      this.#depth--;
      if (result !== false && isOutermost) this.#ran.emit(call);
      return result !== false;
    };
    const fail = (error: unknown): never => {
      this.#depth--;
      throw error;
    };
    let result;
    try {
      result = command.run(this.#target, call.argument);
    } catch (error) {
      fail(error);
    }
    return result instanceof Promise ? result.then(finish, fail) : finish(result);
  }

  #find(name: string): { command: Command<unknown>; owner: Commands<unknown> } | null {
    const command = this.#tables.find(({ table }) => Object.hasOwn(table, name))?.table[name];
    if (command) return { command, owner: this };
    for (const fallback of this.#fallbacks) {
      const next = fallback.get();
      const found = next && next.#find(name);
      if (found && (found.command.isInherited || !fallback.inheritedOnly)) return found;
    }
    return null;
  }
}
