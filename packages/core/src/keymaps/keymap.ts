import type { Application } from '../application/application.js';
import { Platform } from '../application/platform.js';
import { addUntilRemoved, type Removal } from '../lifetime/disposables.js';
import type { KeyPress } from './key-press.js';
import { labelKeys, parseKeys, writeKeys } from './notation.js';
import { isReserved } from './reserved-keys.js';
import { ALL_MODIFIERS, ALT, startsWith, type Stroke } from './stroke.js';

/** How a binding behaves. */
export interface BindingOptions {
  /** Passed to the command. */
  readonly argument?: string;
  /** The browser does the work itself, as it must for pasting. The binding only shows in menus. */
  readonly isNative?: boolean;
  /**
   * The key scheme that it belongs to; by default, all. A `standard` binding also holds under
   * another scheme, unless that takes its key.
   */
  readonly scheme?: string;
  /** @internal Whether the framework has bound it, so that it gives way to a CodeMirror extension. */
  readonly isStock?: boolean;
}

/** Keys and the name of the command that they run. */
export interface KeyBinding extends BindingOptions {
  /** The keys, in canonical form. */
  readonly keys: string;
  /** The keys as the platform's menus write them. */
  readonly label: string;
  /** The command's name, looked up each time the keys are pressed. */
  readonly command: string;
  /** Whether browsers keep one of the keys for themselves, so that the command needs another. */
  readonly isReserved: boolean;
  /** @internal */
  readonly strokes: readonly Stroke[];
}

/** Sees a press and the binding that it chose, if any. Returning `true` swallows the press. */
export type KeyGrab = (press: KeyPress, binding: KeyBinding | null) => boolean;

/** Command names by their keys. */
export type Bindings = Readonly<Record<string, string>>;

/** What a {@link Keymap} is made from. */
export interface KeymapOptions {
  readonly app: Application;
  /** Bindings for every key scheme. */
  readonly bindings?: Bindings;
  /** Bindings by the name of their scheme. In `emacs`, Escape can stand for Alt. */
  readonly schemes?: Readonly<Record<string, Bindings>>;
  /** @internal Whether these bindings, but no later ones, are the framework's. */
  readonly isStock?: boolean;
}

/** Maps keys to command names. */
export class Keymap {
  readonly #platform: Platform;
  readonly #grabs = new Set<{ item: KeyGrab }>();
  #bindings: readonly KeyBinding[] = [];
  #chained: readonly { keymap: Keymap }[] = [];

  constructor({ app, bindings = {}, schemes = {}, ...rest }: KeymapOptions) {
    const { isStock } = rest;
    this.#platform = app.get(Platform);
    for (const [keys, command] of Object.entries(bindings)) this.bind(keys, command, { isStock });
    for (const [scheme, table] of Object.entries(schemes)) {
      for (const [keys, command] of Object.entries(table)) {
        const [first] = parseKeys(keys, this.#platform);
        if (scheme === 'emacs' && first && first.down & ALT)
          this.bindMeta(keys, command, { scheme, isStock });
        else this.bind(keys, command, { scheme, isStock });
      }
    }
  }

  /** This keymap's own bindings, latest first. */
  get bindings(): readonly KeyBinding[] {
    return this.#bindings;
  }

  /** The keymaps that are chained to this one, strongest first. */
  get chained(): Keymap[] {
    return this.#chained.map(({ keymap }) => keymap);
  }

  /** @internal */
  get grabs(): KeyGrab[] {
    return [...this.#grabs].map(({ item }) => item);
  }

  /** The one spelling of a key sequence, by which two can be compared. */
  canonicalize(keys: string): string {
    return writeKeys(parseKeys(keys, this.#platform));
  }

  /** Binds keys, ahead of earlier bindings. Keys cannot be both a prefix and a command. */
  bind(keys: string, command: string, options: BindingOptions = {}): Removal {
    return this.#add([parseKeys(keys, this.#platform)], command, options);
  }

  /** Binds keys twice: with Alt held for the first of them, and after Escape. */
  bindMeta(keys: string, command: string, options: BindingOptions = {}): Removal {
    const strokes = parseKeys(keys, this.#platform);
    const withFirst = (down: number, up: number): Stroke[] =>
      strokes.map((stroke, index) =>
        index > 0
          ? stroke
          : { ...stroke, down: (stroke.down & ~ALT) | down, up: (stroke.up & ~ALT) | up },
      );
    const escape = { key: 'Escape', down: 0, up: ALL_MODIFIERS };
    return this.#add([withFirst(ALT, 0), [escape, ...withFirst(0, ALT)]], command, options);
  }

  /** Passes keys on to another keymap: after those already chained, or `first` before them. */
  chain(keymap: Keymap, options: { first?: boolean } = {}): Removal {
    if (flatten([keymap]).includes(this)) throw new Error('Keymaps cannot be chained in a cycle.');
    const entry = { keymap };
    this.#chained = options.first ? [entry, ...this.#chained] : [...this.#chained, entry];
    return () => {
      this.#chained = this.#chained.filter((other) => other !== entry);
    };
  }

  /** Lets `grab` see each press before its command runs, wherever this keymap is in force. */
  addGrab(grab: KeyGrab): Removal {
    return addUntilRemoved(this.#grabs, grab);
  }

  #add(sequences: Stroke[][], command: string, options: BindingOptions): Removal {
    const added = sequences.map((strokes): KeyBinding => ({
      ...options,
      strokes,
      command,
      keys: writeKeys(strokes),
      label: labelKeys(strokes, this.#platform),
      isReserved: strokes.some((stroke) => isReserved(stroke, this.#platform)),
    }));
    for (const binding of added) {
      const other = this.#bindings.find((other) => clash(binding, other));
      if (!other) continue;
      throw new Error(
        `"${binding.keys}" (${command}) clashes with "${other.keys}" (${other.command}): ` +
          'keys cannot be both a prefix and a command.',
      );
    }
    this.#bindings = [...added, ...this.#bindings];
    return () => {
      this.#bindings = this.#bindings.filter((other) => !added.includes(other));
    };
  }
}

/** Keymaps with all that are chained to them, strongest first and each once. */
export function flatten(keymaps: readonly Keymap[]): Keymap[] {
  return [...new Set(keymaps.flatMap((keymap) => [keymap, ...flatten(keymap.chained)]))];
}

/** Whether one binding's keys are all, or the start, of another's. */
export function overlap(a: KeyBinding, b: KeyBinding): boolean {
  return startsWith(a.strokes, b.strokes) || startsWith(b.strokes, a.strokes);
}

function clash(a: KeyBinding, b: KeyBinding): boolean {
  const shareScheme = !a.scheme || !b.scheme || a.scheme === b.scheme;
  return shareScheme && a.strokes.length !== b.strokes.length && overlap(a, b);
}
