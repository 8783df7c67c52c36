import { Application, compose } from 'mortise/core';
import { Pasteboard, ShapeSnip, SnipKinds, StandardPasteboard, type Snip } from 'mortise/editor';
import {
  defineSnipFields,
  FrameGroup,
  Inspector,
  launch,
  SideBar,
  StandardPasteboardFrame,
  Tree,
  type SidePanel,
  type SnipFields,
} from 'mortise/frame';

class Task extends ShapeSnip<{ days: number; isDone: boolean }> {
  static override readonly kind = 'example:task';
  static override readonly defaults = { ...ShapeSnip.defaults, days: 1, isDone: false };
}

const taskFields = defineSnipFields(Task, {
  label: { type: 'text', label: 'Title' },
  days: { type: 'number', label: 'Days', range: { min: 1, max: 30 } },
  isDone: { type: 'switch', label: 'Done' },
  fill: { type: 'color', label: 'Fill', isFill: true },
});

function createOutline({ app }: { app: Application }): Tree<Snip> {
  const group = app.get(FrameGroup);
  const getBoard = (): Pasteboard | undefined => {
    const editor = group.activeFrame?.getActiveEditor();
    return editor instanceof Pasteboard ? editor : undefined;
  };
  const tree = new Tree<Snip>({
    app,
    label: 'Tasks',
    isMultiple: true,
    getChildren: () => getBoard()?.snips.filter((snip) => snip instanceof Task) ?? [],
    getId: (snip) => snip.id,
    getLabel: (snip) => snip.toText(),
    getIcon: (snip) => (snip.data.isDone ? 'check' : 'file'),
    onSelect: (snips) => getBoard()?.select(snips, { reveal: true }),
  });
  const follow = (): void => {
    tree.selection = getBoard()?.selection.map(({ id }) => id) ?? [];
    void tree.refresh();
  };
  app.disposables.add(group.changed.listen(follow));
  follow();
  return tree;
}

class PlanFrame extends compose(StandardPasteboardFrame, SideBar, Inspector) {
  override createEditor(): StandardPasteboard {
    const plan = new StandardPasteboard({ app: this.app });
    const run = (): void => {
      const count = plan.snips.length;
      const task = new Task({ label: `Task ${count + 1}` });
      plan.insert(task, { x: 40, y: 80 + 90 * count });
      plan.select([task], { reveal: true });
    };
    plan.commands.add({ 'add-task': { label: 'Add Task', run } });
    plan.keymap.bind('F7', 'add-task');
    return plan;
  }

  override getSnipFields(): SnipFields[] {
    return [...super.getSnipFields(), taskFields];
  }

  override getSidePanels(): SidePanel[] {
    const outline = { name: 'tasks', label: 'Tasks', isShownAtFirst: true, create: createOutline };
    return [...super.getSidePanels(), outline];
  }
}

const app = new Application({ name: 'Plans' });
app.get(SnipKinds).add(Task);
await launch(app, { frame: PlanFrame, into: document.body });
