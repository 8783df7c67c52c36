import { Application, compose, Files } from 'mortise/core';
import {
  EditorSnip,
  Keymapped,
  ShapeSnip,
  TextEditor,
  type PasteboardView,
  type Snip,
} from 'mortise/editor';
import { StandardDrawing } from 'mortise/editor/drawing';
import { DrawingMenus, Handlers, launch, StandardPasteboardFrame } from 'mortise/frame';
import { fillMixed } from './mixed-drawing.js';
import { boxesOf, expose, ORIGIN, type Work } from './work.js';

class DrawingFrame extends compose(StandardPasteboardFrame, DrawingMenus) {
  override createEditor(): StandardDrawing {
    return new StandardDrawing({ app: this.app });
  }
}

const app = new Application({ name: 'Bench' });
await launch(app, { frame: DrawingFrame, into: document.body });
let frame: DrawingFrame;
const view = (): PasteboardView => frame.editor.view as PasteboardView;

function createSnip({ kind }: Work, index: number): Snip {
  const id = `box-${index}`;
  if (kind !== 'text-boxes') return new ShapeSnip({ id, fill: 'blue' });
  return new EditorSnip({ id, editor: new (Keymapped(TextEditor))({ app, text: `n ${index}` }) });
}

function fillPlain(board: StandardDrawing, work: Work): void {
  const insertions = boxesOf(work).map((box, index) => ({
    ...box,
    snip: createSnip(work, index),
  }));
  board.insertAll(insertions);
  // An edge to the right or down, so that a box in the middle has two or more.
  const columns = Math.ceil(Math.sqrt(work.count));
  for (const [index, { snip }] of work.kind === 'edges' ? insertions.entries() : []) {
    const next =
      insertions[index + (index % columns < columns - 1 ? 1 : columns)] ??
      insertions[index - columns];
    if (next) board.link(snip, next.snip);
  }
}

expose({
  async prepare(work: Work) {
    const board = new StandardDrawing({ app });
    board.shouldAutosave = () => false;
    (work.kind === 'mixed' || work.kind === 'elbows' ? fillMixed : fillPlain)(board, work);
    await app.get(Files).write('/work.mdraw', board.toBytes());
  },
  async open() {
    frame = (await app.get(Handlers).editFile('/work.mdraw')) as DrawingFrame;
  },
  save: () => frame.editor.saveFile(),
  count: () => frame.editor.snipCount,
  setZoom: (zoom: number) => void (view().camera = { ...ORIGIN, zoom }),
  readCamera: () => view().camera,
  locateCanvas: () => frame.canvas.getBoundingClientRect().toJSON() as unknown,
  readX: (index: number) => frame.editor.getBounds(frame.editor.findSnip(`box-${index}`) as Snip).x,
  selectFirst: (count: number) => frame.editor.select(frame.editor.snips.slice(0, count)),
  isSelected: (index: number) => frame.editor.selection[0]?.id === `box-${index}`,
  settle: () => app.idle(),
});
