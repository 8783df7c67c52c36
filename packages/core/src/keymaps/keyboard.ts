import type { Application } from '../application/application.js';
import { phrase } from '../application/phrase.js';
import { Platform } from '../application/platform.js';
import { UserError } from '../application/user-error.js';
import type { Commands } from '../commands/commands.js';
import { Emitter, type Listenable } from '../lifetime/emitter.js';
import { isTyped } from './key-places.js';
import { accepts, readPress, type KeyPress, type Reading } from './key-press.js';
import { flatten, overlap, Keymap, type KeyBinding } from './keymap.js';
import { labelKeys, writeKeys, othersThan } from './notation.js';
import { rankOf, SHIFT } from './stroke.js';

const STANDARD = 'standard';

/** Keymaps, strongest first, with the commands that they name. */
export interface KeyScope {
  readonly keymaps: readonly Keymap[];
  readonly commands: Commands<unknown>;
  /** @internal Whether the user's keys count only for commands that these keymaps name, as suits a field. */
  readonly isNarrow?: boolean;
}

/** The service that turns presses into commands, and remembers an unfinished sequence. */
export class Keyboard {
  /** @internal The key scheme in force. The preference `keyScheme` sets it. */
  scheme: string = STANDARD;
  /** @internal Whether a Mac's Option key is a modifier, rather than a way to type characters. */
  isOptionMeta = false;

  readonly #app: Application;
  readonly #changed = new Emitter();
  readonly #sequenceBroken = new Emitter();
  readonly #surroundings = new WeakMap<KeyPress, KeyScope[]>();
  readonly #dispatched = new WeakSet<KeyPress>();
  #userBindings: readonly KeyBinding[] = [];
  #rebound: ReadonlySet<string> = new Set();
  #prefix: Reading[][] = [];
  #unbound: string | null = null;

  /** `prefix` or `unbound` has changed. */
  readonly changed: Listenable = this.#changed;
  /** A sequence has ended without running a command. */
  readonly sequenceBroken: Listenable = this.#sequenceBroken;

  /** Makes the default service. */
  static create(app: Application): Keyboard {
    return new Keyboard({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /** The keys of the unfinished sequence, as menus write them, or `null` if there is none. */
  get prefix(): string | null {
    return this.#prefix.length > 0 ? this.#label(this.#prefix) : null;
  }

  /** The sequence just ended, if nothing is bound to it. The next press clears it. */
  get unbound(): string | null {
    return this.#unbound;
  }

  /** Forgets an unfinished sequence. */
  breakSequence(): void {
    const wasPending = this.#prefix.length > 0;
    this.#set([], null);
    if (wasPending) this.#sequenceBroken.emit();
  }

  /** @internal Gives commands keys in place of their usual ones, ahead of all others. The preference `userKeys` does this. */
  setUserKeys(keysByCommand: Readonly<Record<string, readonly string[]>>): void {
    this.#rebound = new Set(Object.keys(keysByCommand));
    this.#userBindings = Object.entries(keysByCommand).flatMap(([command, all]) =>
      all.flatMap((keys) => {
        try {
          return new Keymap({ app: this.#app, bindings: { [keys]: command } }).bindings;
        } catch (cause) {
          this.#app.reportError(
            new UserError(phrase`The shortcut “${keys}” cannot be read.`, { cause }),
          );
          return [];
        }
      }),
    );
  }

  /** @internal The keys of a press, as they are bound, or `null` for a modifier or a press that types text. */
  spell(press: KeyPress): string | null {
    const [first, ...others] = this.#read(press);
    // A foreign letter's binding is by the place of its key, so that it holds in every layout.
    const reading = others.find(({ key, isByPlace }) => isByPlace || /^[a-z]$/.test(key)) ?? first;
    if (!reading || hasOwnUse(reading) || (reading.key === 'Enter' && reading.down === 0))
      return null;
    return writeKeys([{ ...reading, up: othersThan(reading.key, reading.down) }]);
  }

  /** @internal Each binding that has lost its keys to one of the user's, with that one. */
  listConflicts(keymaps: readonly Keymap[]): { winner: KeyBinding; loser: KeyBinding }[] {
    return this.#bindingsOf(flatten(keymaps)).flatMap((loser) => {
      const winner = this.#userBindings.find((own) => overlap(own, loser));
      return winner && winner.command !== loser.command ? { winner, loser } : [];
    });
  }

  /** The bindings in force, strongest first, without those whose keys a stronger one has taken. */
  listBindings(keymaps: readonly Keymap[]): KeyBinding[] {
    const all = this.#bindingsOf(flatten(keymaps));
    const own = all.filter((binding) => this.#isOwn(binding));
    return all
      .filter((binding) => binding.scheme !== STANDARD || !own.some((it) => overlap(it, binding)))
      .filter((binding, _, kept) => kept.find((other) => overlap(other, binding)) === binding);
  }

  /**
   * @internal
   * Adds an outer scope, such as a frame's, for a press that is on its way to an inner one. Their
   * bindings are then ranked together, and share prefixes.
   */
  surround(press: KeyPress, scope: KeyScope): void {
    this.#surroundings.set(press, [scope, ...(this.#surroundings.get(press) ?? [])]);
  }

  /** @internal Whether a press is plainly meant for a keymap, whatever control has the focus. */
  isShortcut({ key, ctrlKey, altKey, metaKey }: KeyPress): boolean {
    return [this.#prefix.length > 0, ctrlKey, altKey, metaKey, /^F\d/.test(key)].includes(true);
  }

  /**
   * @internal
   * Whether the author or the user has asked for a press: by a binding, a grab, a key scheme or the
   * start of a sequence.
   */
  isClaimed(press: KeyPress, own: readonly Keymap[]): boolean {
    const around = this.#surroundings.get(press) ?? [];
    const keymaps = flatten([...own, ...around.flatMap(({ keymaps }) => keymaps)]);
    if (this.#prefix.length > 0 || keymaps.some(({ grabs }) => grabs.length > 0)) return true;
    const matches = this.#match([this.#read(press)], this.#bindingsOf(keymaps));
    return matches.some((binding) => !binding.isStock || this.#isOwn(binding));
  }

  /** @internal Whether a press has been through `dispatch`, used or not. */
  hasDispatched(press: KeyPress): boolean {
    return this.#dispatched.has(press);
  }

  /**
   * Runs the command that a press is bound to, or notes it as a prefix. A command that is disabled
   * or has nothing to do passes the press on. Returns whether it was used.
   */
  dispatch(press: KeyPress, scope: KeyScope): boolean {
    this.#dispatched.add(press);
    const isInSequence = this.#prefix.length > 0;
    const readings = this.#read(press);
    if (readings.length === 0) return false;

    const scopes = [scope, ...(this.#surroundings.get(press) ?? [])];
    const keymaps = flatten(scopes.flatMap(({ keymaps }) => keymaps));
    const sequence = [...this.#prefix, readings];
    const matches = this.#match(sequence, this.#bindingsOf(keymaps, scope.isNarrow));
    const chosen = matches[0]?.strokes.length === sequence.length ? matches[0] : null;
    if (keymaps.some(({ grabs }) => grabs.some((grab) => grab(press, chosen)))) {
      this.breakSequence();
      return true;
    }
    if (isInSequence && matches.length === 0) {
      this.breakSequence();
      if (press.place !== undefined) return false;
      this.#set([], this.#label(sequence));
      return true;
    }

    this.#set([], null);
    for (const { strokes, isNative, command, argument = press.place } of matches) {
      if (isNative) return false;
      if (strokes.length > sequence.length) {
        this.#set(sequence, null);
        return true;
      }
      if (scopes.some(({ commands }) => commands.invoke(command, argument))) return true;
    }
    const isKnown = ({ command }: KeyBinding): boolean =>
      scopes.some(({ commands }) => commands.describe(command));
    return isInSequence || (!readings.every(hasOwnUse) && matches.some(isKnown));
  }

  #read(press: KeyPress): Reading[] {
    const layout = { platform: this.#app.get(Platform), isOptionMeta: this.isOptionMeta };
    return readPress(press, { ...layout, isInSequence: this.#prefix.length > 0 });
  }

  /** The bindings that start with a sequence, best first. */
  #match(sequence: readonly Reading[][], bindings: readonly KeyBinding[]): KeyBinding[] {
    const found = bindings.flatMap((binding) => {
      let score = 0;
      for (const [index, readings] of sequence.entries()) {
        const stroke = binding.strokes[index];
        const reading = stroke ? readings.findIndex((each) => accepts(stroke, each)) : -1;
        if (!stroke || reading < 0) return [];
        // The better reading wins, whatever the rank.
        score += rankOf(stroke) - reading * 64;
      }
      return { binding, score };
    });
    const isTaken = found.some(({ binding }) => this.#isOwn(binding));
    return found
      .filter(({ binding }) => !isTaken || binding.scheme !== STANDARD)
      .sort((a, b) => b.score - a.score)
      .map(({ binding }) => binding);
  }

  #bindingsOf(keymaps: readonly Keymap[], isNarrow = false): KeyBinding[] {
    const usual = keymaps
      .flatMap(({ bindings }) => bindings)
      .filter(({ scheme = STANDARD }) => scheme === STANDARD || scheme === this.scheme);
    if (this.#rebound.size === 0) return usual;
    return [
      ...this.#userBindings.filter(
        (own) => !isNarrow || usual.some(({ command }) => command === own.command),
      ),
      ...usual.filter((binding) => !this.#rebound.has(binding.command) || !isRebindable(binding)),
    ];
  }

  /** Whether a binding belongs to the scheme in force, and that is not the standard one. */
  #isOwn({ scheme }: KeyBinding): boolean {
    return scheme === this.scheme && scheme !== STANDARD;
  }

  #label(sequence: readonly Reading[][]): string {
    const strokes = sequence.flatMap(
      (readings) => readings.find(({ isByPlace }) => isByPlace) ?? readings.slice(0, 1),
    );
    return labelKeys(strokes, this.#app.get(Platform));
  }

  #set(prefix: Reading[][], unbound: string | null): void {
    if (prefix.length + this.#prefix.length === 0 && unbound === this.#unbound) return;
    [this.#prefix, this.#unbound] = [prefix, unbound];
    this.#changed.emit();
  }
}

/** When its command declines, a character is typed after all, and Tab moves on. Other keys stay ours. */
function hasOwnUse({ key, down }: Reading): boolean {
  return (down & ~SHIFT) === 0 && (isTyped(key) || /^(Space|Escape|Tab)$|Button/.test(key));
}

/** The browser's own keys, keys with an argument and mouse buttons stay as they are. */
function isRebindable({ isNative, argument, keys }: KeyBinding): boolean {
  return !isNative && argument === undefined && !/button/i.test(keys);
}
