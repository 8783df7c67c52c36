import { EditorSnip, ShapeSnip, StringSnip, type Editor, type ShapeData } from 'mortise/editor';
import { BoxDrawing, type DemoDrawing } from './demo-drawing.js';
import { BoxText, type DemoText } from './demo-text.js';

function addShape(board: BoxDrawing, x: number, y: number, data: Partial<ShapeData>): ShapeSnip {
  const snip = new ShapeSnip({ stroke: data.fill, ...data });
  const { width, height } =
    data.shape === 'diamond' ? { width: 180, height: 100 } : { width: 160, height: 56 };
  board.insert(snip, { x: x - width / 2, y: y - height / 2, width, height });
  return snip;
}

/** Draws how a document is saved. */
export function fillFlowChart(editor: Editor): void {
  const board = editor as DemoDrawing;
  board.label = 'Flow Chart';
  board.insert(new StringSnip({ text: 'How a document is saved', fontSize: 28 }), {
    x: 240,
    y: 68,
  });
  const edit = addShape(board, 320, 186, { shape: 'ellipse', label: 'Edit', fill: 'green' });
  const named = addShape(board, 320, 310, {
    shape: 'diamond',
    label: 'Has it a file?',
    fill: 'yellow',
  });
  const ask = addShape(board, 600, 310, { label: 'Ask for a name', fill: 'blue' });
  const backUp = addShape(board, 320, 450, { label: 'Back up the old file', fill: 'blue' });
  const write = addShape(board, 600, 450, { label: 'Write the file', fill: 'blue' });
  const saved = addShape(board, 860, 450, { shape: 'ellipse', label: 'Saved', fill: 'green' });
  board.link(edit, edit, { label: 'autosave' });
  board.link(edit, named);
  board.link(named, ask, { label: 'no' });
  board.link(named, backUp, { label: 'yes' });
  board.link(ask, write);
  board.link(backUp, write);
  board.link(write, saved);
  board.link(ask, edit, { label: 'cancel', bend: -36, isDashed: true, stroke: 'grey' });
  const text =
    'Try it\nDouble-click to edit. Press A and drag between shapes to link them. Drag an arrow to bend it.';
  const note = new BoxText({ app: board.app, text });
  note.changeStyle({ bold: true }, { from: 0, to: text.indexOf('\n') });
  board.insert(new EditorSnip({ editor: note }), { x: 740, y: 152, width: 220 });
}

/** Writes a text that holds a drawing that holds a text. */
export function fillNestedText(editor: Editor): void {
  const text = editor as DemoText;
  const { app } = text;
  const title = 'Boxes in Boxes';
  text.label = title;
  text.insert(
    `${title}\n\nThis text holds a drawing. Click in it to draw, and press Escape to come back.\n\n`,
  );

  const board = new BoxDrawing({ app });
  const outer = addShape(board, 110, 110, { label: 'A text', fill: 'blue' });
  const middle = addShape(board, 360, 110, {
    shape: 'ellipse',
    label: 'A drawing',
    fill: 'purple',
  });
  const inner = new EditorSnip({
    editor: new BoxText({ app, text: 'Another text. Double-click it and type.' }),
  });
  board.insert(inner, { x: 530, y: 83, width: 190, height: 54 });
  board.link(outer, middle, { label: 'holds' });
  board.link(middle, inner, { label: 'holds' });
  text.insertSnip(new EditorSnip({ editor: board }), { width: 'fill', height: 220 });

  text.insert('\n\nAll three are one document: Undo, Find and Save reach into every box.\n');
  text.changeStyle('Title', { from: 0, to: title.length });
  text.setSelection(0);
}

const PROGRAM = `// Press F5 to run this. Then try primesBelow(20) in the console.
function primesBelow(limit) {
  const primes = [];
  for (let number = 2; number < limit; number++) {
    const divides = (prime) => number % prime === 0;
    if (!primes.some(divides)) primes.push(number);
  }
  return primes;
}

console.log(primesBelow(100).join(', '));
`;

/** Writes a program for the console. */
export function fillProgram(editor: Editor): void {
  editor.label = 'primes.js';
  (editor as DemoText).insert(PROGRAM);
}
