import { Application } from 'mortise/core';
import { Modes } from 'mortise/editor';
import { listLanguageModes } from 'mortise/editor/languages';
import { launch } from 'mortise/frame';
import { DemoFrame } from './demo-frame.js';

/** Starts the demo editor. `id` chooses the stored data that it works with. */
export async function startDemo(options: { into: HTMLElement; id?: string }): Promise<Application> {
  const app = new Application({
    name: 'Mortise',
    id: options.id ?? 'demo-editor',
    version: '0.1.0',
  });
  app.get(Modes).add(...listLanguageModes());
  await launch(app, { frame: DemoFrame, into: options.into });
  return app;
}
