import { createRequire } from 'node:module';
import { check } from './session.js';

const KEYS = 'the five boxing wizards jump quickly and then they rest for a while and go home ';
const STEPS = 80;

async function typing(session, work, { query } = {}) {
  const open = await session.measure('open', 1, () => session.call('open', work));
  check((await session.call('countLines')) === work.count + 1, 'the text has all its lines');
  const heap = await session.weigh();
  const line = work.count / 2 + 3;
  if (query) await session.call('find', query);
  await session.call('goToLine', line);
  await session.settle();
  const before = await session.call('readLine', line);
  // The first key starts the autosave, whose first checkpoint counts only towards the longest task.
  await session.takeWatched();
  await session.page.keyboard.type(' warm up ', { delay: 50 });
  await session.call('checkpoint');
  await session.settle();
  const first = await session.takeWatched();
  await session.page.evaluate('globalThis.isCountingBytes = true');
  const key = await session.measure('key', KEYS.length, (index) =>
    session.page.keyboard.press(KEYS[index]),
  );
  const { bytes, longest } = await session.takeWatched();
  check(
    (await session.call('readLine', line)) === `${before} warm up ${KEYS}`,
    'every key is in the text',
  );
  if (query) check((await session.call('countHits')) === work.count / 5, 'the hits are counted');
  return { open, heap, key, bytes: bytes / KEYS.length, longest: Math.max(longest, first.longest) };
}

/** The middle of a box in the viewport. */
async function locate(session, work, index) {
  const [canvas, { x, y, zoom }] = [
    await session.call('locateCanvas'),
    await session.call('readCamera'),
  ];
  const columns = Math.ceil(Math.sqrt(work.count));
  return [
    canvas.x + x + ((index % columns) * 80 + 30) * zoom,
    canvas.y + y + (Math.floor(index / columns) * 60 + 20) * zoom,
  ];
}

/** The cost of a step. The press, the first steps and the release are measured apart, as `grab`. */
async function dragging(session, work, index, label) {
  const { mouse } = session.page;
  const [[x, y], before, { zoom }] = [
    await locate(session, work, index),
    await session.call('readX', index),
    await session.call('readCamera'),
  ];
  await mouse.move(x, y);
  const start = await session.measure(`${label}-start`, 1, async () => {
    await mouse.down();
    await mouse.move(x + 12, y + 12, { steps: 3 });
  });
  const step = await session.measure(label, STEPS, (count) =>
    mouse.move(x + 14 + 2 * count, y + 13 + count),
  );
  const end = await session.measure(`${label}-end`, 1, () => mouse.up());
  const moved = ((await session.call('readX', index)) - before) * zoom;
  check(
    Math.abs(moved - 12 - 2 * STEPS) < 12,
    `the box has followed the pointer, not gone ${moved}`,
  );
  return { step, grab: start + end };
}

async function wheeling(session, label, key) {
  const { mouse, keyboard } = session.page;
  await session.call('setZoom', 0.1);
  await mouse.move(640, 400);
  const before = await session.call('readCamera');
  if (label === 'zoom') await keyboard.down('Control');
  // There and most of the way back, so that all stays in view.
  const cost = await session.measure(label, 30, (count) =>
    mouse.wheel({ [key]: (count < 18 ? -1 : 1) * (label === 'zoom' ? 1 : 8) }),
  );
  if (label === 'zoom') await keyboard.up('Control');
  const after = await session.call('readCamera');
  check(
    label === 'zoom' ? after.zoom > before.zoom : after.x > before.x + 40,
    `the ${label} has had its effect`,
  );
  return cost;
}

async function drawing(session, work, { isAlone = false, isBrief = false } = {}) {
  const open = await session.measure('open', 1, () => session.call('open'));
  check(
    (await session.call('count')) === work.count * (work.kind === 'edges' ? 2 : 1),
    'the drawing is whole',
  );
  const heap = await session.weigh();
  await session.call('setZoom', 1);
  await session.settle();
  await session.takeWatched();
  const columns = Math.ceil(Math.sqrt(work.count));
  const { step: drag, grab } = await dragging(session, work, 2 * columns + 2, 'drag');
  const results = { open, heap, drag, grab, longest: (await session.takeWatched()).longest };
  if (isAlone) {
    const places = [await locate(session, work, 1), await locate(session, work, 4)];
    results.click = await session.measure('click', 40, (count) =>
      session.page.mouse.click(...places[count % 2]),
    );
    check(await session.call('isSelected', 4), 'the click has selected');
    results.save = await session.measure('save', 1, async () =>
      check(await session.call('save'), 'it is saved'),
    );
  }
  if (isBrief) return results;
  results.pan = await wheeling(session, 'pan', 'deltaX');
  results.zoom = await wheeling(session, 'zoom', 'deltaY');
  await session.call('setZoom', 0.1);
  await session.call('selectFirst', 1000);
  await session.settle();
  const many = await dragging(session, work, 5 * columns + 30, 'drag-many');
  return { ...results, dragMany: many.step, grabMany: many.grab };
}

async function scripting(session, _work, { executablePath, args }) {
  const ROUNDS = 250;
  const time = async (work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const own = await time(() => session.call('act', ROUNDS));
  check((await session.call('countChanges')) === 3 * ROUNDS, 'every action has had its effect');
  const { chromium } = createRequire(new URL('peers/', import.meta.url))('playwright-core');
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.goto(session.page.url());
    const playwright = await time(async () => {
      for (let round = 0; round < ROUNDS; round++) {
        await page.getByRole('button', { name: 'Add' }).click();
        await page.getByRole('checkbox', { name: 'Done' }).setChecked(round % 2 === 0);
        await page.getByRole('textbox', { name: 'Name' }).click();
        await page.keyboard.press('a');
      }
    });
    check(
      (await page.evaluate('subject.countChanges()')) === 3 * ROUNDS,
      "every one of Playwright's has too",
    );
    return { own, playwright };
  } finally {
    await browser.close();
  }
}

const prose = (count) => ({ kind: 'prose', count });
const boxes = (count, kind = 'boxes') => ({ kind, count });
const program = (name) => ({ kind: 'scheme', count: 50_000, name });

/** Each scenario's page, document, procedure and options. */
export const SCENARIOS = {
  text: ['mortise-text', prose(200_000), typing],
  codemirror: ['codemirror', prose(200_000), typing],
  monaco: ['monaco', prose(200_000), typing],
  smallText: ['mortise-text', prose(200), typing],
  hugeText: ['mortise-text', prose(2_000_000), typing],
  plain: ['mortise-text', program('work.txt'), typing],
  scheme: ['mortise-text', program('work.rkt'), typing],
  finding: ['mortise-text', program('find.txt'), typing, { query: 'define' }],
  drawing: ['mortise-drawing', boxes(10_000), drawing, { isAlone: true }],
  konva: ['konva', boxes(10_000), drawing],
  excalidraw: ['excalidraw', boxes(10_000), drawing],
  hugeDrawing: ['mortise-drawing', boxes(100_000), drawing, { isAlone: true, isBrief: true }],
  textBoxes: ['mortise-drawing', boxes(1000, 'text-boxes'), drawing, { isBrief: true }],
  edges: ['mortise-drawing', boxes(10_000, 'edges'), drawing, { isBrief: true }],
  mixed: ['mortise-drawing', boxes(10_000, 'mixed'), drawing, { isBrief: true }],
  elbows: ['mortise-drawing', boxes(10_000, 'elbows'), drawing, { isBrief: true }],
  script: ['form', {}, scripting],
};
