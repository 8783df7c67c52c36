import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { SideBar } from '../side-bar/side-bar.js';
import type { SidePanel } from '../side-bar/side-panel.js';
import type { SnipFields } from './snip-fields.js';

/** A frame with a side panel that edits the data of the selected snips. */
export interface Inspector {
  /** Hook: the results of `defineSnipFields`. Add to those of `super`. For one property, the last counts. */
  getSnipFields(): SnipFields[];
}

const panel: SidePanel = {
  name: 'inspector',
  label: 'Inspector',
  side: 'end',
  isShownAtFirst: true,
  async create({ app }) {
    const { InspectorPanel } = await import('./inspector-panel.js');
    return new InspectorPanel({ app });
  },
};

/** `frame:inspector`: fields for the selection of the active editor. */
export const Inspector: Mixin<InstanceOf<typeof SideBar>, Inspector> = defineMixin(
  { id: 'frame:inspector', requires: [SideBar] },
  (Base) =>
    class extends Base implements Inspector {
      getSnipFields(): SnipFields[] {
        return [];
      }

      override getSidePanels(): SidePanel[] {
        return [...super.getSidePanels(), panel];
      }
    },
);
