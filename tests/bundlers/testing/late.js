import { StandardTextFrame } from 'mortise/frame';
import { notes } from './notes.js';

export class LateFrame extends StandardTextFrame {}
export const note = (what) => notes.push(what);
export const start = () => note('plug-in');
