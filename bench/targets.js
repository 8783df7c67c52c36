const peers = (figure) => [`konva.${figure}`, `excalidraw.${figure}`];

/** Each row's work, Mortise's figure, what it is set against (of several, the least), the greatest ratio, and the unit. */
const TARGETS = [
  ['A key in 10 MB', 'text.key', ['codemirror.key'], 1.1],
  ['A key in 10 MB', 'text.key', ['monaco.key'], 0.5],
  ['Opening 10 MB', 'text.open', ['codemirror.open'], 1.25],
  ['Heap with 10 MB', 'text.heap', ['codemirror.heap'], 1.5, 'MB'],
  ['A key in 100 MB', 'hugeText.key', ['text.key'], 1.5],
  ['A key in 50,000 lines of Scheme', 'scheme.key', ['plain.key'], 1.5],
  ['A key while hits are counted', 'finding.key', ['plain.key'], 1.5],
  ['Autosaved for a key in 10 MB', 'text.bytes', ['smallText.bytes'], 1.1, 'B'],
  ['Opening 10,000 snips', 'drawing.open', peers('open'), 0.33],
  ['Heap with them', 'drawing.heap', peers('heap'), 1, 'MB'],
  ['A drag step', 'drawing.drag', peers('drag'), 0.33],
  ['Starting and ending that drag', 'drawing.grab', peers('grab')],
  ['A pan step, all in view', 'drawing.pan', peers('pan'), 1],
  ['A zoom step, all in view', 'drawing.zoom', peers('zoom'), 1],
  ['A step of dragging 1,000', 'drawing.dragMany', peers('dragMany'), 1],
  ['A drag step among 100,000', 'hugeDrawing.drag', ['drawing.drag'], 1.5],
  ['A click among them', 'hugeDrawing.click', ['drawing.click'], 1.5],
  ['Opening them', 'hugeDrawing.open', ['drawing.open'], 12],
  ['Saving them', 'hugeDrawing.save', ['drawing.save'], 12],
  ['Heap with them', 'hugeDrawing.heap', ['drawing.heap'], 12, 'MB'],
  ['A drag step among 1,000 text boxes', 'textBoxes.drag', ['drawing.drag'], 2],
  ['A drag step among 10,000 edges', 'edges.drag', ['drawing.drag'], 2],
  ['A drag step among 10,000 of all kinds', 'mixed.drag', ['drawing.drag'], 1.5],
  ['The same, with 20 elbow edges', 'elbows.drag', ['drawing.drag'], 1.5],
  ['Opening 10,000 of all kinds', 'mixed.open', ['drawing.open']],
  ['1,000 scripted actions', 'script.own', ['script.playwright'], 0.2],
  ["The README's example, gzipped", 'size.example', ['size.codemirror'], 1.25, 'kB'],
  ["The demo's first screen, gzipped", 'size.demo', ['size.codemirror'], 2, 'kB'],
];

const NAMES = {
  codemirror: 'CodeMirror',
  monaco: 'Monaco',
  konva: 'Konva',
  excalidraw: 'Excalidraw',
  playwright: 'Playwright',
  text: 'in 10 MB',
  smallText: 'in 10 kB',
  plain: 'as plain text',
  drawing: 'with 10,000 plain',
};

/** The rows whose figures are all there, as a Markdown table. */
export function tabulate(figures) {
  const rows = TARGETS.filter(([, own, others]) =>
    [own, ...others].every((key) => key in figures),
  ).map(([work, own, others, most, unit = 'ms']) => {
    const show = (key) => `${Number(figures[key].toPrecision(3)).toLocaleString('en')} ${unit}`;
    const nameOf = (key) => NAMES[key.split('.').findLast((part) => part in NAMES)];
    const ratio = figures[own] / Math.min(...others.map((key) => figures[key]));
    const verdict = most ? `${most}: ${ratio <= most ? 'met' : '**missed**'}` : 'none';
    return [
      work,
      show(own),
      others.map((key) => `${show(key)} ${nameOf(key)}`).join('; '),
      ratio.toFixed(2),
      verdict,
    ];
  });
  const head = ['Work', 'Mortise', 'Against', 'Ratio', 'Target'];
  return [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
