import type { Application } from 'mortise/core';
import { launch } from 'mortise/frame';
import { NoteFrame } from './note-frame.js';

/** Shows the application in an element. The page and the tests both start here. */
export function start(app: Application, into: HTMLElement): Promise<void> {
  return launch(app, { frame: NoteFrame, into });
}
