// What only some loads, saves and recoveries need, as one piece, so that a bundler need not split the start.
export { replay } from './autosave/replay.js';
export { PickerSave } from './files/picker-save.js';
export { reconnect } from './files/reconnection.js';
