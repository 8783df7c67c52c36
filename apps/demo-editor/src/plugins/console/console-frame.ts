import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { defineCapability, Moded, Modes, type Capability } from 'mortise/editor';
import {
  MainToolbar,
  TextFrame,
  type FrameOptions,
  type Menus,
  type ToolbarEntry,
} from 'mortise/frame';
import type { ConsolePane } from './console-pane.js';

/** Whether the texts of a mode are programs that the console can run. */
export const isRunnable: Capability<boolean> = defineCapability({
  name: 'demo:runnable',
  default: false,
  validate: (value) => typeof value === 'boolean',
});

/** `demo:console`: a console below the text, and Run and Stop. */
export const ConsoleFrame: Mixin<
  InstanceOf<typeof TextFrame> & InstanceOf<typeof MainToolbar>,
  object
> = defineMixin(
  { id: 'demo:console', requires: [TextFrame, MainToolbar] },
  (Base) =>
    class extends Base {
      #pane: ConsolePane | null = null;
      #isShown = false;

      constructor(options: FrameOptions) {
        super(options);
        this.keymap.bind('F5', 'run-program');
        this.keymap.bind('Shift-F5', 'stop-program');
        this.keymap.bind('Mod-j', 'toggle-console');
        // The Edit menu acts on the console while the user works there.
        this.commands.chain(() =>
          this.#isShown && this.#pane?.isInUse ? this.#pane.text.commands : null,
        );
        this.commands.add({
          'toggle-console': {
            label: 'JavaScript Console',
            isChecked: () => this.#isShown,
            run: async () => (await this.#show(!this.#isShown))?.focus(),
          },
          'run-program': {
            label: 'Run',
            help: 'Run this JavaScript file in a fresh sandbox',
            isEnabled: () => this.#isRunnable,
            run: async () => (await this.#show(true))?.run(this.editor),
          },
          'stop-program': {
            label: 'Stop',
            isEnabled: () => this.#pane?.isAlive ?? false,
            run: () => this.#pane?.stop(),
          },
        });
      }

      override renderContent(): unknown {
        const content = super.renderContent();
        return this.#isShown && this.#pane ? this.#pane.render(content) : content;
      }

      override getToolbarEntries(): ToolbarEntry[] {
        const own: ToolbarEntry[] = [
          { command: 'run-program', icon: 'M4.5 2.75v10.5L13 8z' },
          { command: 'stop-program', icon: 'M4 4h8v8H4z' },
          'separator',
        ];
        return [...(this.#isRunnable || this.#isShown ? own : []), ...super.getToolbarEntries()];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const items = ['run-program', 'stop-program', 'toggle-console', 'clear-transcript'].map(
          (command) => ({ command }),
        );
        menus.add([...items, 'separator'], { before: 'record-test' });
      }

      get #isRunnable(): boolean {
        const { editor } = this;
        return (
          editor instanceof Moded && this.app.get(Modes).getCapability(editor.mode, isRunnable)
        );
      }

      async #show(isShown: boolean): Promise<ConsolePane | null> {
        const { ConsolePane } = await import('./console-pane.js');
        if (this.disposables.isDisposed) return null;
        this.#pane ??= new ConsolePane(this);
        if (isShown === this.#isShown) return isShown ? this.#pane : null;
        this.#isShown = isShown;
        if (!isShown) this.#pane.close();
        this.requestUpdate();
        this.show();
        return isShown ? this.#pane : null;
      }
    },
);
