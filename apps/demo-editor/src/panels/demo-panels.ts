import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Pasteboard, type Editor } from 'mortise/editor';
import {
  FrameGroup,
  Inspector,
  MainToolbar,
  type SidePanel,
  type SnipFields,
  type ToolbarEntry,
} from 'mortise/frame';

const files: SidePanel = {
  name: 'files',
  label: 'Files',
  create: async (options) => new (await import('./trees.js')).FileTree(options),
};

const outline: SidePanel = {
  name: 'outline',
  label: 'Outline',
  create: async (options) => new (await import('./trees.js')).DrawingOutline(options),
};

/** In a smaller window, the inspector waits to be asked for. */
const ROOMY = 820;

/** They know every kind of snip, and so they load with the inspector. */
let fields: readonly SnipFields[] = [];

function withFields(inspector: SidePanel): SidePanel {
  return {
    ...inspector,
    isShownAtFirst: innerWidth >= ROOMY,
    async create(options) {
      fields = (await import('../demo-drawing.js')).drawingFields;
      return inspector.create(options);
    },
  };
}

const ICONS: Partial<Record<string, string>> = {
  files: 'M5.5 1.75h4l3.5 3.5v6.5H5.5zM9.5 1.75v3.5H13M3 4.5v9.75h7.5',
  outline: 'M2.5 4h11M5.5 8h8M5.5 12h8M2.5 8h.1M2.5 12h.1',
  links: 'M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 014.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 013.5 8l1-1',
  inspector:
    'M2 5h6.5M11.5 5H14M2 11h2.5M7.5 11H14M10 3.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3zM6 9.5a1.5 1.5 0 100 3 1.5 1.5 0 000-3z',
};

/** Whether an editor is a drawing, or has one in it. */
export function holdsDrawing(editor: Editor): boolean {
  return editor instanceof Pasteboard || editor.nested.some(holdsDrawing);
}

/** `demo:panels`: the files, and for a document with a drawing its outline and the inspector. */
export const DemoPanels: Mixin<
  InstanceOf<typeof Inspector> & InstanceOf<typeof MainToolbar>,
  object
> = defineMixin(
  { id: 'demo:panels', requires: [Inspector, MainToolbar] },
  (Base) =>
    class extends Base {
      override getSnipFields(): SnipFields[] {
        return [...super.getSnipFields(), ...fields];
      }

      /** They go by the documents in sight, so that a click in a box or another pane moves nothing. */
      override getSidePanels(): SidePanel[] {
        const isDrawing = this.app.get(FrameGroup).frames.some((frame) => {
          const root = frame.getActiveEditor()?.root;
          return root && (frame === this || !frame.hidden) && holdsDrawing(root);
        });
        const others = super.getSidePanels().flatMap((panel) => {
          if (panel.name !== 'inspector') return panel;
          return isDrawing ? withFields(panel) : [];
        });
        return [files, ...(isDrawing ? [outline] : []), ...others];
      }

      override getToolbarEntries(): ToolbarEntry[] {
        const toggles = this.getSidePanels().map(({ name }) => ({
          command: `toggle-${name}-panel`,
          icon: ICONS[name],
        }));
        return [...super.getToolbarEntries(), 'separator', ...toggles];
      }
    },
);
