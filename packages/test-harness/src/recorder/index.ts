export { startRecording, type Recorder, type RecorderOptions } from './recorder.js';
export type { Recording } from './script.js';
