import {
  defineMixin,
  phrase,
  UserError,
  type CommandTable,
  type Mixin,
  type Removal,
} from 'mortise/core';
import { Keymapped } from '../../base/keymapped.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { Modes, type Mode } from './modes.js';

/** A text with a mode, which follows its label until one is chosen. */
export interface Moded {
  /** The mode in force, or `null` for plain text. */
  readonly mode: Mode | null;
  /** Switches to a mode, given or named. If it cannot be loaded, this rejects and the old one stays. */
  setMode(mode: Mode | string | null): Promise<void>;
}

/** For each text whose mode has been chosen: its name, or `null` for plain text. */
export const chosenModes = /* @__PURE__ */ new WeakMap<Moded, string | null>();

const commands: CommandTable<Moded> = {
  'set-mode': {
    isChecked: (editor, name) => editor.mode?.name === name,
    run: (editor, name) => editor.setMode(name ?? null),
  },
};

/** `text:mode`: a mode that is chosen by the file's name, and can be switched at any time. */
export const Moded: Mixin<TextEditor & Keymapped, Moded> = defineMixin(
  { id: 'text:mode', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Moded {
      #current: { mode: Mode; remove: Removal } | null = null;
      #wanted: Mode | null = null;

      constructor(options?: TextEditorOptions) {
        super(options);
        this.commands.add(commands);
        let seen: string | null = null;
        const follow = (): void => {
          if (chosenModes.has(this)) return;
          seen = this.label;
          const mode = this.app.get(Modes).find(seen);
          if (mode !== this.#wanted) this.app.track(this.#switchTo(mode));
        };
        this.updated.listen(() => seen === this.label || follow());
        this.disposables.add(this.app.get(Modes).changed.listen(follow));
      }

      get mode(): Mode | null {
        return this.#current?.mode ?? null;
      }

      async setMode(mode: Mode | string | null): Promise<void> {
        const modes = this.app.get(Modes).list();
        const found = typeof mode === 'string' ? modes.find(({ name }) => name === mode) : mode;
        if (found === undefined)
          throw new RangeError(`There is no mode called "${mode as string}".`);
        chosenModes.set(this, found?.name ?? null);
        await this.#switchTo(found);
      }

      async #switchTo(mode: Mode | null): Promise<void> {
        this.#wanted = mode;
        let install;
        try {
          install = await mode?.load();
        } catch (cause) {
          throw new UserError(phrase`The ${mode?.name ?? ''} mode could not be loaded.`, { cause });
        }
        if (this.#wanted !== mode || this.mode === mode || this.disposables.isDisposed) return;
        this.#current?.remove();
        this.#current = null;
        if (mode && install) this.#current = { mode, remove: this.disposables.add(install(this)) };
        this.announceUpdate();
      }
    },
);
