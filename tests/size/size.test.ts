import { expect, it } from 'vitest';
import { bundle, measureSizes } from '../../scripts/lib/bundles.js';

// The example is bundled from the built package, whose files end in .js.
const holds = (modules, name) =>
  [...modules.keys()].some((id) => id.replace(/\.js$/, '.ts').includes(name));

it('keeps within its budgets, as multiples of CodeMirror with basicSetup', async () => {
  const { codemirror, example, demo } = await measureSizes();
  expect(example / codemirror).toBeLessThan(1.45);
  expect(demo / codemirror).toBeLessThan(2);
});

it("has the example's start in three files: its own code, the encodings and the rest", async () => {
  expect((await bundle('tests/readme/example.ts')).fileCount).toBe(3);
});

it('bundles a mixin only for those who compose it', async () => {
  const [example, demo] = [
    await bundle('tests/readme/example.ts'),
    await bundle('apps/demo-editor/src/main.ts'),
  ];
  const leftOut = [
    '/minimap.ts',
    '/line-numbers.ts',
    '/autocompleting.ts',
    '/styled.ts',
    '/coloring.ts',
    '/embedding.ts',
    '/format-menu.ts',
    '/tool-palette.ts',
    '/pasteboard.ts',
    '/graph.ts',
    '/rbush/',
    '/perfect-freehand/',
    '/@lezer/lr/',
  ];
  expect(leftOut.filter((name) => holds(demo.all, name))).toEqual(leftOut);
  expect(holds(example.all, '/dist/editor/src/base/keymapped.ts')).toBe(true);
  expect(leftOut.filter((name) => holds(example.all, name))).toEqual([]);
});

it('leaves the standard text out of an application that has a frame of its own', async () => {
  const { all } = await bundle('tests/size/own-frame.ts');
  expect(holds(all, '/launch.ts')).toBe(true);
  const unused = ['/standard-text.ts', '/standard-frame.ts', '/find-bar.ts', '/macros.ts'];
  expect(unused.filter((name) => holds(all, name))).toEqual([]);
});

it('loads rare parts on demand', async () => {
  const { first, all } = await bundle('apps/demo-editor/src/main.ts');
  const rare = [
    '/finder-dialog.ts',
    '/floating-windows.ts',
    '/field-control.ts',
    '/print-sheet.ts',
    '/replay.ts',
    '/side-bar-view.ts',
    '/inspector-panel.ts',
    '/tree.ts',
    '/dagre/',
    '/graph.ts',
    '/grouping.ts',
    '/canvas-painter.ts',
    '/export-dialog.ts',
    '/@lezer/',
    '/@codemirror/autocomplete/',
    '/fflate/',
  ];
  expect(rare.filter((name) => holds(all, name) && !holds(first, name))).toEqual(rare);
});
