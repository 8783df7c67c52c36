/**
 * Writes down what a person does as a test.
 * @module mortise/test-harness/recorder
 */

export { startRecording, type Recorder, type RecorderOptions } from './recorder.js';
export type { Recording } from './script.js';
