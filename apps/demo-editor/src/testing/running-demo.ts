import { Language } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';
import { startDemo } from '../demo.js';

/** The application and the tester of the running test. */
export let app, user;

/** Starts the demo for each test of a file, with real input and storage of its own. */
export function useDemo(options = {}) {
  beforeEach(async () => {
    user = createTester({ driver: nativeDriver() });
    app = await startDemo({ into: document.body, id: crypto.randomUUID(), ...options });
    await user.idle();
  });
  afterEach(() => {
    app.dispose();
    user.dispose();
  });
}

/** Ends the demo without asking, as a crash does, and starts it on the same storage. */
export async function restartDemo() {
  await app.idle();
  app.dispose();
  await app.idle();
  app = await startDemo({ into: document.body, id: app.id, language: app.get(Language) });
  await user.idle();
}

export const editor = () => app.get(FrameGroup).activeFrame.editor;

/** The element that has the focus, at any depth. */
export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Waits until what has been asked for is laid out and painted. */
export async function painted() {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
}

/** A PNG of one colour. */
export async function pngOf(color, width = 40, height = 20) {
  const canvas = new OffscreenCanvas(width, height);
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, width, height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
