import { Emitter, type Application, type Listenable, type Removal } from 'mortise/core';
import { Preferences, type Preference } from 'mortise/prefs';
import type { Keymapped } from '../../base/keymapped.js';
import type { TextEditor } from '../model/text-editor.js';
import { checkCapability, type Capability } from './capability.js';

/** Gives a text a mode's extensions, commands and keys, and returns what takes them all away. */
export type ModeInstaller = (editor: TextEditor & Keymapped) => Removal;

/** A way of editing one kind of text. */
export interface Mode {
  /** What menus call it, and how a program asks for it. */
  readonly name: string;
  /** Whether it is the mode for a file's name. */
  matches?(fileName: string): boolean;
  /** Its preferences, so that the user can set them before it is loaded. */
  readonly preferences?: readonly Preference<unknown>[];
  /** Gives what installs the mode. It may fetch the code first. */
  load(): ModeInstaller | Promise<ModeInstaller>;
}

/** The service that knows an application's modes. */
export class Modes {
  readonly #app: Application;
  readonly #changed = new Emitter();
  #entries: readonly { mode: Mode }[] = [];
  #answers: readonly { mode: string; capability: Capability<unknown>; value: unknown }[] = [];

  /** Makes the default service, which has no modes. */
  static create(app: Application): Modes {
    return new Modes({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** Fires when modes are added or removed. */
  get changed(): Listenable {
    return this.#changed;
  }

  /** Adds modes. They hide earlier ones of the same names, and are tried first for a file. */
  add(...modes: readonly Mode[]): Removal {
    this.#app.get(Preferences).register(...modes.flatMap(({ preferences = [] }) => preferences));
    const added = modes.map((mode) => ({ mode }));
    this.#entries = [...added, ...this.#entries];
    this.#changed.emit();
    return () => {
      this.#entries = this.#entries.filter((entry) => !added.includes(entry));
      this.#changed.emit();
    };
  }

  /** The modes, in the order in which they are tried. */
  list(): Mode[] {
    const names = new Set<string>();
    return this.#entries.flatMap(({ mode }) =>
      names.size < names.add(mode.name).size ? mode : [],
    );
  }

  /** The mode for a file's name, or `null` for plain text. */
  find(fileName: string): Mode | null {
    return this.list().find((mode) => mode.matches?.(fileName)) ?? null;
  }

  /** Gives a capability its value for the mode that has a name, over earlier values. */
  setCapability<Value>(
    mode: string,
    capability: Capability<Value>,
    value: NoInfer<Value>,
  ): Removal {
    checkCapability(capability, value);
    const answer = { mode, capability, value };
    this.#answers = [answer, ...this.#answers];
    return () => {
      this.#answers = this.#answers.filter((other) => other !== answer);
    };
  }

  /** A capability's value for a mode, or for plain text. */
  getCapability<Value>(mode: Mode | null, capability: Capability<Value>): Value {
    const found = this.#answers.find(
      (each) => each.capability === capability && each.mode === mode?.name,
    );
    return found ? (found.value as Value) : capability.default;
  }
}
