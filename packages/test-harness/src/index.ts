/**
 * The GUI test engine.
 * @module mortise/test-harness
 */

export type { Action } from './actions/actions.js';
export { formatAction } from './actions/format.js';
export type { Driver } from './input/driver.js';
export { devToolsDriver, type DevToolsSession } from './native/devtools-driver.js';
export type { Place } from './targets/aim.js';
export type { Target } from './targets/target.js';
export { createTester, type Tester, type TesterOptions } from './tester/tester.js';
