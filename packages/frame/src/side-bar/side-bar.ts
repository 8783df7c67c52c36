import {
  Commands,
  defineMixin,
  Keymap,
  type InstanceOf,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import type { FrameOptions } from '../base/frame.js';
import type { Menus } from '../shell/menus/menus.js';
import { StandardMenus } from '../shell/menus/standard-menus.js';
import { SideBars } from './side-bars.js';
import type { SidePanel } from './side-panel.js';

/** A frame that has panels beside the workspace, for as long as it is the active one. */
export interface SideBar {
  /** Hook: the panels, from top to bottom. Add to those of `super`. It is asked at each redraw. */
  getSidePanels(): SidePanel[];
}

const SideBarKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: { F9: 'focus-next-panel' } }),
};

/** `frame:side-bar`: named panels that the user shows, hides and resizes, and finds as they were left. */
export const SideBar: Mixin<InstanceOf<typeof StandardMenus>, SideBar> = defineMixin(
  { id: 'frame:side-bar', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements SideBar {
      readonly #bars = this.app.get(SideBars);
      readonly #panelCommands = new Commands({ app: this.app, target: this });
      readonly #named = new Set<string>();

      constructor(options: FrameOptions) {
        super(options);
        this.#bars.offers.set(this, () => this.#listPanels());
        this.commands.chain(() => this.#panelCommands);
        this.commands.add({
          'focus-next-panel': {
            label: 'Go to Next Panel',
            isEnabled: () => this.#listPanels().length > 0,
            run: () => this.#bars.focusNext(this),
          },
        });
      }

      getSidePanels(): SidePanel[] {
        return [];
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(SideBarKeymap)];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        const panels = this.#listPanels();
        const toggles = panels.map(({ name }) => ({ command: `toggle-${name}-panel` }));
        const items = [
          ...panels.map(({ name, label }) => ({ command: `focus-${name}-panel`, label })),
          'separator' as const,
          { command: 'focus-next-panel', label: 'Next Panel' },
        ];
        const goTo = { id: 'go-to-panel', label: 'Go to Panel', items, isHidden: !panels[0] };
        menus.add(['separator', ...toggles, goTo, 'separator'], { in: 'view' });
      }

      /** The panels, each of which has its commands from then on. */
      #listPanels(): SidePanel[] {
        const panels = this.getSidePanels();
        for (const [index, panel] of panels.entries()) {
          if (panels.findIndex(({ name }) => name === panel.name) < index)
            throw new Error(`Two side panels are called "${panel.name}".`);
          if (!this.#named.has(panel.name)) this.#addCommands(panel);
        }
        return panels;
      }

      #addCommands(panel: SidePanel): void {
        const { name, label } = panel;
        const { translate } = this.app;
        const bars = this.#bars;
        const find = (): SidePanel | undefined =>
          this.getSidePanels().find((each) => each.name === name);
        const isEnabled = (): boolean => find() !== undefined;
        // Its `isShownAtFirst` may have changed since, with the size of the window.
        const isChecked = (): boolean => isEnabled() && bars.isShown(find() ?? panel);
        this.#named.add(name);
        this.#panelCommands.add({
          [`toggle-${name}-panel`]: {
            label,
            isEnabled,
            isChecked,
            run: () => bars.setShown(panel, !isChecked()),
          },
          [`focus-${name}-panel`]: {
            label: translate`Go to ${translate(label)}`,
            isEnabled,
            run: () => bars.focus(panel),
          },
        });
      }
    },
);
