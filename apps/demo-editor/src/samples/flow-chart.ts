import { EditorSnip, type Editor } from 'mortise/editor';
import { FreeTextSnip } from 'mortise/editor/drawing';
import type { DemoDrawing } from '../demo-drawing.js';
import { BoxText } from '../demo-text.js';
import { addFigure } from './add-figure.js';

/** Draws how a document is saved. */
export function fillFlowChart(editor: Editor): void {
  const board = editor as DemoDrawing;
  board.label = 'Flow Chart';
  const title = new FreeTextSnip({ text: 'How a document is saved', fontSize: 28 });
  board.insert(title, { x: 240, y: 68 });
  const edit = addFigure(board, [320, 186], { shape: 'terminator', label: 'Edit', fill: 'green' });
  const named = addFigure(board, [320, 310, 180, 100], {
    shape: 'decision',
    label: 'Has it a file?',
    fill: 'yellow',
  });
  const ask = addFigure(board, [600, 310], { label: 'Ask for a name', fill: 'blue' });
  const backUp = addFigure(board, [320, 450], { label: 'Back up the old file', fill: 'blue' });
  const write = addFigure(board, [600, 450, 160, 68], {
    shape: 'document',
    label: 'Write the file',
    fill: 'blue',
  });
  const saved = addFigure(board, [860, 450], {
    shape: 'terminator',
    label: 'Saved',
    fill: 'green',
  });
  board.link(edit, edit, { label: 'autosave' });
  board.link(edit, named);
  board.link(named, ask, { label: 'no' });
  board.link(named, backUp, { label: 'yes' });
  board.link(ask, write);
  board.link(backUp, write);
  board.link(write, saved);
  board.connect(
    { from: ask, to: edit },
    {
      label: 'cancel',
      route: 'elbow',
      startPort: { x: 0.5, y: 0 },
      isDashed: true,
      stroke: 'grey',
    },
  );
  const text =
    'Try it\nDouble-click to edit. Select a shape and click a plus to add the next. Press A and drag to link shapes.';
  const note = new BoxText({ app: board.app, text });
  note.changeStyle({ bold: true }, { from: 0, to: text.indexOf('\n') });
  board.insert(new EditorSnip({ editor: note }), { x: 740, y: 152, width: 220 });
}
