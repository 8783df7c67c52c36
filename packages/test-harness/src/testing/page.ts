import { expect } from 'chai';
import { isWebKit } from '../dom/engine.js';
import { focusedElement } from '../dom/tree.js';
import { createTester, type Tester } from '../index.js';
import { nativeDriver } from '../native/index.js';

/** The tester of the running test. */
export let user: Tester;

/** Whether the tests run in Firefox. The limits of its native input are in docs/guides/testing.md. */
export const isFirefox = navigator.userAgent.includes('Firefox');

/** Skips a test that needs what Firefox's native input cannot do. */
export function skipOnNativeFirefox(context: Mocha.Context) {
  if (isFirefox && context.test.fullTitle().includes('(native)')) context.skip();
}

/** Skips a test that needs what WebKit does not do with native input. */
export function skipOnNativeWebKit(context: Mocha.Context) {
  if (isWebKit() && context.test.fullTitle().includes('(native)')) context.skip();
}

/** Runs a suite once on each driver. */
export function onBothDrivers(title: string, suite: () => void) {
  // In-page goes first: once the real pointer is over the page, it sends events of its own.
  for (const [name, driver] of [
    ['in-page', undefined],
    ['native', nativeDriver()],
  ] as const) {
    describe(`${title} (${name})`, () => {
      beforeEach(() => {
        user = createTester({ driver });
      });
      afterEach(() => {
        document.body.replaceChildren();
        user.dispose();
      });
      suite();
    });
  }
}

/** Shows markup in a shadow root, and returns a way to get its elements. */
export function show(markup: string) {
  const root = document.body
    .appendChild(document.createElement('div'))
    .attachShadow({ mode: 'open' });
  root.setHTMLUnsafe(markup);
  return <T extends Element = HTMLInputElement>(selector: string) =>
    root.querySelector<T>(selector)!;
}

/** Collects a line for each of these events that reaches an element. */
export function record(target: EventTarget, types: string, line = (event): string => event.type) {
  const lines: string[] = [];
  for (const type of types.split(' ')) {
    target.addEventListener(type, (event) => lines.push(line(event)));
  }
  return lines;
}

/** The message of the error that a promise rejects with. */
export function failure(promise: Promise<unknown>): Promise<string> {
  return promise.then(
    () => expect.fail('It should have failed.'),
    (error) => error.message,
  );
}

/** The id of the focused element. */
export function focusedId() {
  return focusedElement().id;
}
