/**
 * The test engine, for tests that Playwright runs in Node.
 * @module mortise/test-harness/playwright
 */

export { connectTester, type PlaywrightPage, type RemoteTester } from './remote-tester.js';
