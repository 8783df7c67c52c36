import type { CommandTable } from 'mortise/core';
import { type Editor, type FileBacked, OpenDocuments } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import { EditorFrame } from '../base/editor-frame.js';
import { FrameGroup, type GroupedFrame } from '../base/frame-group.js';
import { ARRANGEMENTS, chosenArrangement, Layout, type Arrangement } from './layout.js';
import type { Side } from './pane-tree.js';

type WindowCommand = CommandTable<GroupedFrame>[string];

const treeOf = ({ app }: GroupedFrame): Layout['tree'] => app.get(Layout).tree;
const hasTabs = ({ app }: GroupedFrame): boolean => app.get(Layout).arrangement === 'tabs';
const hasOthers = ({ app }: GroupedFrame): boolean => app.get(FrameGroup).frames.length > 1;

function rearrange(frame: GroupedFrame, work: (tree: Layout['tree']) => void): void {
  frame.app.get(Layout).change(() => work(treeOf(frame)));
  frame.show();
}

function stepping(label: string, step: number): WindowCommand {
  return {
    label,
    isEnabled: hasOthers,
    run(frame) {
      const { items } = treeOf(frame);
      items.at((items.indexOf(frame) + step) % items.length)?.show();
    },
  };
}

function splitting(label: string, side: Side): WindowCommand {
  return {
    label,
    help: 'Show this document in a second pane too',
    isEnabled: (frame) => hasTabs(frame) && frame instanceof EditorFrame,
    run(frame) {
      if (!(frame instanceof EditorFrame)) return;
      const view = frame.showNewView();
      rearrange(view, (tree) => tree.split(view, tree.paneOf(frame), side));
    },
  };
}

function shifting(label: string, step: -1 | 1): WindowCommand {
  const neighbor = (frame: GroupedFrame): GroupedFrame | undefined => {
    const { items } = treeOf(frame).paneOf(frame);
    return items[items.indexOf(frame) + step];
  };
  return {
    label,
    isEnabled: (frame) => hasTabs(frame) && neighbor(frame) !== undefined,
    run(frame) {
      const other = neighbor(frame) ?? frame;
      const [first, second] = step < 0 ? [frame, other] : [other, frame];
      rearrange(frame, (tree) => tree.put(first, tree.paneOf(frame), second));
    },
  };
}

function listUnsaved({ app }: GroupedFrame): (Editor & FileBacked)[] {
  return app.get(OpenDocuments).editors.filter(({ isModified }) => isModified);
}

/** The commands that concern several frames, or a frame's place among them. */
export function windowCommands(): CommandTable<GroupedFrame> {
  return {
    'next-frame': stepping('Next Document', 1),
    'previous-frame': stepping('Previous Document', -1),
    'show-frame': {
      isChecked: (frame, index) => treeOf(frame).items[Number(index)] === frame,
      run: (frame, index) => treeOf(frame).items[Number(index)]?.show(),
    },
    'new-view': {
      label: 'New View',
      help: 'Show this document a second time',
      isEnabled: (frame) => frame instanceof EditorFrame,
      run: (frame) => frame instanceof EditorFrame && frame.showNewView(),
    },
    'split-beside': splitting('Split Side by Side', 'end'),
    'split-below': splitting('Split Top and Bottom', 'bottom'),
    'move-tab-back': shifting('Move Tab Back', -1),
    'move-tab-forward': shifting('Move Tab Forward', 1),
    'move-to-next-pane': {
      label: 'Move to Next Pane',
      isEnabled: (frame) => hasTabs(frame) && hasOthers(frame),
      run: (frame) =>
        rearrange(frame, (tree) => {
          const [own, { panes }] = [tree.paneOf(frame), tree];
          const next = panes[(panes.indexOf(own) + 1) % panes.length] ?? own;
          if (next === own) tree.split(frame, own, 'end');
          else tree.put(frame, next);
        }),
    },
    'set-arrangement': {
      isEnabled: (_frame, name = '') => Object.hasOwn(ARRANGEMENTS, name),
      isChecked: ({ app }, name) => app.get(Layout).arrangement === name,
      run: ({ app }, name) => app.get(Preferences).set(chosenArrangement, name as Arrangement),
    },
    'save-all': {
      label: 'Save All',
      isEnabled: (frame) => listUnsaved(frame).length > 0,
      async run(frame) {
        const { app } = frame;
        for (const editor of listUnsaved(frame)) {
          // The user should see the document that needs a name.
          const views = app
            .get(FrameGroup)
            .frames.filter((other) => other.getActiveEditor()?.root === editor);
          if (editor.path === null) views[0]?.show();
          // A failure is reported and the others are still saved, but Cancel ends it.
          if ((await editor.saveFile().catch((error: unknown) => app.reportError(error))) === false)
            return;
        }
      },
    },
    'close-all': { label: 'Close All', run: ({ app }) => app.get(FrameGroup).closeAll() },
  };
}
