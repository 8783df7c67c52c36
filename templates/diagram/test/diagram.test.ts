import { Application } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import { createTester, type Tester } from 'mortise/test-harness';
import { beforeEach, expect, it } from 'vitest';
import type { DiagramFrame } from '../src/diagram-frame.js';
import { start } from '../src/start.js';

let app: Application;
let user: Tester;
const canvas = { role: 'application' };
const diagram = () => (app.get(FrameGroup).activeFrame as DiagramFrame).editor;

beforeEach(async () => {
  user = createTester();
  // A new id gives each test storage of its own.
  app = new Application({ name: 'My Editor', id: crypto.randomUUID() });
  await start(app, document.body);
  return () => {
    app.dispose();
    user.dispose();
  };
});

async function drawAndJoin(...tools: [string, string]) {
  const spot = (index: number) => ({ x: 200 + 300 * index, y: 300 });
  for (const [index, tool] of tools.entries()) {
    await user.buttonPush(tool);
    await user.click(canvas, { at: spot(index) });
  }
  await user.buttonPush('Arrow');
  await user.drag(canvas, { from: spot(0), to: spot(1) });
  await user.keystroke('Escape');
}

it('joins two steps, and opens what it has saved', async () => {
  await drawAndJoin('Step', 'Step');
  await user.menuSelect('File', 'Save');
  await user.type('plan\n');
  await user.menuSelect('File', 'Close');
  expect(diagram().snipCount).toBe(0);

  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /plan/ });
  expect(diagram().snipCount).toBe(3);
  expect(diagram().getEdges()).toHaveLength(1);
});

it('draws no arrow to another shape', async () => {
  await drawAndJoin('Step', 'Ellipse');
  expect(diagram().snipCount).toBe(2);
  expect(diagram().getEdges()).toHaveLength(0);
});
