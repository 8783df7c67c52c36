import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { SideBar } from '../../side-bar/side-bar.js';
import type { SidePanel } from '../../side-bar/side-panel.js';

const panel: SidePanel = {
  name: 'links',
  label: 'Links',
  create: async (options) => new (await import('./link-tree.js')).LinkTree(options),
};

/** `frame:link-panel`: a side panel of the selection's backlinks, the broken links and the orphans. */
export const LinkPanel: Mixin<InstanceOf<typeof SideBar>, object> = defineMixin(
  { id: 'frame:link-panel', requires: [SideBar] },
  (Base) =>
    class extends Base {
      override getSidePanels(): SidePanel[] {
        return [...super.getSidePanels(), panel];
      }
    },
);
