import { defineMixin, type CommandTable, type InstanceOf, type Mixin } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import type { Frame, FrameOptions } from '../../base/frame.js';
import type { Menus } from '../menus/menus.js';
import { StandardMenus } from '../menus/standard-menus.js';
import { Toolbar, type ToolbarEntry } from './toolbar.js';

/** Whether frames with `MainToolbar` show it. */
export const showToolbar: Preference<boolean> = defineSwitch({
  name: 'frame:show-toolbar',
  label: 'Show the toolbar',
  default: true,
});

/** A frame with a toolbar beside its menus. */
export interface MainToolbar {
  /** Hook: the buttons. Add to those of `super`. */
  getToolbarEntries(): ToolbarEntry[];
}

const commands: CommandTable<Frame> = {
  'toggle-toolbar': {
    label: 'Toolbar',
    isChecked: ({ app }) => app.get(Preferences).get(showToolbar),
    run: ({ app }) => app.get(Preferences).set(showToolbar, !app.get(Preferences).get(showToolbar)),
  },
};

/** `frame:main-toolbar`: buttons for the commonest commands, which the user can hide. */
export const MainToolbar: Mixin<InstanceOf<typeof StandardMenus>, MainToolbar> = defineMixin(
  { id: 'frame:main-toolbar', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements MainToolbar {
      readonly #bar = new Toolbar({
        frame: this,
        label: 'Toolbar',
        getEntries: () => this.getToolbarEntries(),
      });

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
        this.#bar.part.add('toolbar');
        this.disposables.add(
          this.app.get(Preferences).listen(showToolbar, () => this.requestUpdate()),
        );
      }

      getToolbarEntries(): ToolbarEntry[] {
        return [
          { command: 'undo', icon: 'undo' },
          { command: 'redo', icon: 'redo' },
          'separator',
          { command: 'find', icon: 'search' },
          { command: 'save-file', icon: 'save' },
        ];
      }

      override renderBarControls(): unknown[] {
        const isShown = this.app.get(Preferences).get(showToolbar);
        return [...super.renderBarControls(), isShown ? this.#bar : null];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        menus.add([{ command: 'toggle-toolbar' }], { before: 'toggle-wrap' });
      }
    },
);
