import type { Application } from '../application/application.js';
import { Platform } from '../application/platform.js';
import type { Commands } from '../commands/commands.js';
import type { Removal } from '../lifetime/disposables.js';
import { canonicalChord, chordsOf, formatChord, type KeyPress } from './chord.js';

/** A key and the name of the command that it runs. */
export interface KeyBinding {
  /** The keys, in canonical form. */
  readonly keys: string;
  /** The keys as the platform's menus write them. */
  readonly label: string;
  /** The command's name, looked up each time the key is pressed. */
  readonly command: string;
  /** The browser does the work itself, as it must for pasting. The binding only shows in menus. */
  readonly isNative: boolean;
}

/** Maps keys to command names. */
export class Keymap {
  readonly #platform: Platform;
  #bindings: KeyBinding[] = [];

  constructor(options: { app: Application; bindings?: Readonly<Record<string, string>> }) {
    this.#platform = options.app.get(Platform);
    for (const [keys, command] of Object.entries(options.bindings ?? {})) this.bind(keys, command);
  }

  /** The bindings, latest first. */
  get bindings(): readonly KeyBinding[] {
    return this.#bindings;
  }

  /** Binds a chord such as `Mod-s`, ahead of any earlier binding of it. */
  bind(keys: string, command: string, options: { isNative?: boolean } = {}): Removal {
    const canonical = canonicalChord(keys, this.#platform);
    const binding = {
      keys: canonical,
      label: formatChord(canonical, this.#platform),
      command,
      isNative: options.isNative ?? false,
    };
    this.#bindings = [binding, ...this.#bindings];
    return () => {
      this.#bindings = this.#bindings.filter((other) => other !== binding);
    };
  }
}

/**
 * Runs the command that a key press is bound to; earlier keymaps win. A command that is disabled
 * or has nothing to do passes the key on. Returns whether the key was used.
 */
export function dispatchKey(
  press: KeyPress,
  keymaps: readonly Keymap[],
  commands: Commands<unknown>,
): boolean {
  for (const chord of chordsOf(press)) {
    for (const binding of keymaps.flatMap((keymap) => keymap.bindings)) {
      if (binding.keys !== chord) continue;
      if (binding.isNative) return false;
      if (commands.invoke(binding.command)) return true;
    }
  }
  return false;
}
