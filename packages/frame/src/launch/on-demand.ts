// All that a first screen does not need, as one piece. Below a top-level await, a bundler cuts the
// start into more and smaller files for each further piece. `loadRareParts` fetches it.
/* eslint-disable no-restricted-syntax -- Each folder lists its own share, and none of it is public. */
export * from '../documents/on-demand.js';
export * from '../shell/on-demand.js';
export * from '../workspace/on-demand.js';
export { arrival } from './arrival.js';
