import {
  defineMixin,
  Keyboard,
  Keymap,
  Platform,
  type KeyPress,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import { Editor } from './editor.js';
import { followKeyPreferences } from './key-preferences.js';

/** The keys that every editor of an application shares. */
export const EditorKeymap: ServiceKey<Keymap> = {
  create(app) {
    followKeyPreferences(app);
    const keymap = new Keymap({
      app,
      isStock: true,
      schemes: {
        standard: {
          'Mod-z': 'undo',
          'Mod-Shift-z': 'redo',
          ...(app.get(Platform) !== 'mac' && { 'Ctrl-y': 'redo' }),
          'Mod-a': 'select-all',
        },
        emacs: {
          'Ctrl-x u': 'undo',
          'Ctrl-/': 'undo',
          'Ctrl-_': 'undo',
          'Ctrl-+': 'redo',
          'Ctrl-x h': 'select-all',
        },
      },
    });
    // The browser's own clipboard keys need no permission.
    for (const [key, command] of Object.entries({ x: 'cut', c: 'copy', v: 'paste' })) {
      keymap.bind(`Mod-${key}`, command, { isNative: true, scheme: 'standard' });
    }
    return keymap;
  },
};

/** The keys that step out of a nested editor, once nothing in it is left to cancel. */
const BoxKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: { standard: { Escape: 'leave-box' }, emacs: { 'Ctrl-g': 'leave-box' } },
    }),
};

/** An editor whose keys run named commands. */
export interface Keymapped {
  /** This editor's own bindings, which come before all shared ones. */
  readonly keymap: Keymap;
  /** Hook: the shared keymaps, strongest first. */
  getKeymaps(): Keymap[];
  /** Runs a command by name. The result, a promise if it is slow, is whether it did anything. */
  runCommand(name: string, argument?: string): boolean | Promise<boolean>;
}

/** All keymaps of an editor, strongest first. */
export function keymapsOf(editor: Keymapped): Keymap[] {
  return [editor.keymap, ...editor.getKeymaps()];
}

/** `editor:keymap`: keys and named commands. */
export const Keymapped: Mixin<Editor, Keymapped> = defineMixin(
  { id: 'editor:keymap', requires: [Editor] },
  (Base) =>
    class extends Base implements Keymapped {
      readonly keymap = new Keymap({ app: this.app });

      getKeymaps(): Keymap[] {
        const last = this.parent ? [this.app.get(BoxKeymap)] : [];
        return [this.app.get(EditorKeymap), ...this.getBaseKeymaps(), ...last];
      }

      runCommand(name: string, argument?: string): boolean | Promise<boolean> {
        return this.commands.run(name, argument);
      }

      override handleKey(press: KeyPress): boolean {
        const scope = { keymaps: keymapsOf(this), commands: this.commands };
        return this.app.get(Keyboard).dispatch(press, scope) || super.handleKey(press);
      }
    },
);
