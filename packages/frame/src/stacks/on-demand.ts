// All that a first screen does not need, as one piece. Below a top-level await, a bundler cuts the
// start into more and smaller files for each further piece. `loadRareParts` fetches it.
/* eslint-disable no-restricted-syntax -- Each folder lists its own share, and none of it is public. */
export * from '../documents/on-demand.js';
export * from '../editing/on-demand.js';
export * from '../shell/on-demand.js';
export * from '../workspace/on-demand.js';
export { FieldControl } from '../ui/dialogs/field-control.js';
export { arrival } from '../launch/arrival.js';
export { Farewell } from '../launch/farewell.js';

// That cut runs between the files which this piece reaches and the rest. Reaching the top ones keeps the
// start whole, which is 2.5 kB smaller. Whatever an application does not use of them is still left out.
export { stackAnchor } from './standard-text-frame.js';
export { launchAnchor } from '../launch/launch.js';
