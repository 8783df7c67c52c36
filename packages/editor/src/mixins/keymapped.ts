import {
  defineMixin,
  dispatchKey,
  Keymap,
  Platform,
  type KeyPress,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import { Editor } from '../editor/editor.js';

/** The keys that every editor of an application shares. */
export const EditorKeymap: ServiceKey<Keymap> = {
  create(app) {
    const keymap = new Keymap({
      app,
      bindings: { 'Mod-z': 'undo', 'Mod-Shift-z': 'redo', 'Mod-a': 'select-all' },
    });
    if (app.get(Platform) !== 'mac') keymap.bind('Ctrl-y', 'redo');
    // The browser's own clipboard keys need no permission.
    keymap.bind('Mod-x', 'cut', { isNative: true });
    keymap.bind('Mod-c', 'copy', { isNative: true });
    keymap.bind('Mod-v', 'paste', { isNative: true });
    return keymap;
  },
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

/** `editor:keymap`: keys and named commands. */
export const Keymapped: Mixin<Editor, Keymapped> = defineMixin(
  { id: 'editor:keymap', requires: [Editor] },
  (Base) =>
    class extends Base implements Keymapped {
      readonly keymap = new Keymap({ app: this.app });

      getKeymaps(): Keymap[] {
        return [this.app.get(EditorKeymap)];
      }

      runCommand(name: string, argument?: string): boolean | Promise<boolean> {
        return this.commands.run(name, argument);
      }

      override handleKey(press: KeyPress): boolean {
        const keymaps = [this.keymap, ...this.getKeymaps()];
        return dispatchKey(press, keymaps, this.commands) || super.handleKey(press);
      }
    },
);
