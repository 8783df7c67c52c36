import { Application, Files, Platform } from 'mortise/core';
import { FrameGroup, launch, StandardTextFrame } from 'mortise/frame';
import { createTester, type Tester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

/** The tester and the application of the running test. */
export let user: Tester;
export let app: Application;

/** Gives each test of a file a tester with real input, and ends its application afterwards. */
export function useTester() {
  beforeEach(() => {
    user = createTester({ driver: nativeDriver() });
  });
  afterEach(() => {
    app?.dispose();
    document.body.replaceChildren();
    user.dispose();
  });
}

/** Launches an application with storage of its own. `prepare` may provide it services. */
export async function start({
  frame = StandardTextFrame,
  id = crypto.randomUUID(),
  prepare,
  ...options
} = {}) {
  app = new Application({ name: 'Test', id, version: '1.2' });
  app.provide(Platform, 'linux');
  await prepare?.(app);
  await launch(app, { frame, into: document.body, ...options });
  await user.idle();
}

/** Ends the application without asking, as a reload does, and starts it on the same storage. */
export async function restart(options = {}) {
  await app.idle();
  app.dispose();
  await start({ ...options, id: app.id });
}

export const activeFrame = () => app.get(FrameGroup).activeFrame;
export const text = () => activeFrame().editor.getText();
export const namesOf = (query) =>
  user.findAll(query).map((element) => element.textContent.trim().replace(/\s+/g, ' '));
export const tabs = () => namesOf({ role: 'tab' });
export const writeFile = (path, content) =>
  app.get(Files).write(path, new TextEncoder().encode(content));
export const readFile = async (path) =>
  new TextDecoder().decode((await app.get(Files).read(path)).bytes);
