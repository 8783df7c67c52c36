import type { Application } from 'mortise/core';
import { SnipKinds } from 'mortise/editor';
import { launch } from 'mortise/frame';
import { DiagramFrame } from './diagram-frame.js';
import { StepSnip } from './step-snip.js';

/** Shows the application in an element. The page and the tests both start here. */
export function start(app: Application, into: HTMLElement): Promise<void> {
  // Files and the clipboard can then hold steps.
  app.get(SnipKinds).add(StepSnip);
  return launch(app, { frame: DiagramFrame, into });
}
