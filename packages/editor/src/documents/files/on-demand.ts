// What only some loads and saves need, as one piece, so that a bundler need not split the start.
export { PickerSave } from './picker-save.js';
export { reconnect } from './reconnection.js';
