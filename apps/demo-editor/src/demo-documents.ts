import {
  defineMixin,
  type Application,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import type { Editor } from 'mortise/editor';
import { Handlers, StandardMenus, type Frame, type FrameOptions, type Menus } from 'mortise/frame';

/** A frame that starts drawings and opens the samples. */
export interface DemoDocuments {
  /** Shows a new drawing. */
  newDrawing(): Promise<void>;
}

/** Shows a new document of a handler's kind, which counts as saved once `fill` has filled it. */
async function show(
  app: Application,
  handler: string | null,
  fill?: (editor: Editor) => void,
): Promise<void> {
  const frame = await app.get(Handlers).createFrame({ handler });
  const editor = frame.getActiveEditor();
  if (editor && fill) {
    editor.editSequence(() => fill(editor), { isUndoable: false });
    editor.markSaved();
  }
  frame.show();
}

const commands: CommandTable<Frame & DemoDocuments> = {
  'new-drawing': { label: 'New Drawing', run: (frame) => frame.newDrawing() },
  'open-flow-chart': {
    label: 'Flow Chart',
    run: async ({ app }) =>
      show(app, 'drawing', (await import('./samples/samples.js')).fillFlowChart),
  },
  'open-network-sample': {
    label: 'Network',
    run: async ({ app }) =>
      show(app, 'drawing', (await import('./samples/samples.js')).fillNetwork),
  },
  'open-nested-sample': {
    label: 'Boxes in Boxes',
    run: async ({ app }) => show(app, null, (await import('./samples/samples.js')).fillNestedText),
  },
  'open-program-sample': {
    label: 'JavaScript Program',
    run: async ({ app }) => show(app, null, (await import('./samples/samples.js')).fillProgram),
  },
};

/** `demo:documents`: File > New Drawing and Help > Samples. */
export const DemoDocuments: Mixin<InstanceOf<typeof StandardMenus>, DemoDocuments> = defineMixin(
  { id: 'demo:documents', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements DemoDocuments {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      newDrawing(): Promise<void> {
        return show(this.app, 'drawing');
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        menus.add([{ command: 'new-drawing' }], { after: 'new-file' });
        const items = [
          { command: 'open-flow-chart' },
          { command: 'open-network-sample' },
          { command: 'open-nested-sample' },
          { command: 'open-program-sample' },
        ];
        menus.add([{ id: 'samples', label: 'Samples', items }], { after: 'show-key-bindings' });
      }
    },
);
