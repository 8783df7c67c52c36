import { EditorSnip, type Editor } from 'mortise/editor';
import { BoxDrawing } from '../demo-drawing.js';
import { BoxText, type DemoText } from '../demo-text.js';
import { addFigure } from './add-figure.js';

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
  const outer = addFigure(board, [110, 110], { label: 'A text', fill: 'blue' });
  const middle = addFigure(board, [360, 110], {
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
