import type { Removal } from 'mortise/core';
import type { Keymapped } from '../mixins/keymapped.js';
import type { TextEditor } from '../text/text-editor.js';

/** Gives a text a mode's extensions, commands and keys, and returns what takes them all away. */
export type ModeInstaller = (editor: TextEditor & Keymapped) => Removal;

/** A way of editing one kind of text. */
export interface Mode {
  /** What menus call it, and how a program asks for it. */
  readonly name: string;
  /** Whether it is the mode for a file's name. */
  matches?(fileName: string): boolean;
  /** Gives what installs the mode. It may fetch the code first. */
  load(): ModeInstaller | Promise<ModeInstaller>;
}

/** The service that knows an application's modes. */
export class Modes {
  #entries: readonly { mode: Mode }[] = [];

  /** Makes the default service, which has no modes. */
  static create(): Modes {
    return new Modes();
  }

  /** Adds modes. They hide earlier ones of the same names, and are tried first for a file. */
  add(...modes: readonly Mode[]): Removal {
    const added = modes.map((mode) => ({ mode }));
    this.#entries = [...added, ...this.#entries];
    return () => {
      this.#entries = this.#entries.filter((entry) => !added.includes(entry));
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
}
