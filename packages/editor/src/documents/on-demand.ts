// What only some loads and saves need, as one piece, so that a bundler need not split the start.
// It imports only types. See `files/basics.ts`.
export { PickerSave } from './files/picker-save.js';
export { reconnect } from './files/reconnection.js';
