import { Application } from 'mortise/core';
import { BoxEditors, Modes } from 'mortise/editor';
import { listLanguageModes } from 'mortise/editor/languages';
import { Handlers, launch } from 'mortise/frame';
import { BoxDrawing, BoxText } from './demo-drawing.js';
import { DemoFrame } from './demo-frame.js';
import { DrawingFrame } from './drawing-frame.js';

/** Starts the demo editor. `id` chooses the stored data that it works with. */
export async function startDemo(options: { into: HTMLElement; id?: string }): Promise<Application> {
  const app = new Application({
    name: 'Mortise',
    id: options.id ?? 'demo-editor',
    version: '0.1.0',
  });
  app.get(Modes).add(...listLanguageModes());
  app.get(BoxEditors).add('text', BoxText);
  app.get(BoxEditors).add('pasteboard', BoxDrawing);
  app.get(Handlers).add({
    name: 'drawing',
    matches: 'mdraw',
    documentKind: 'pasteboard',
    createFrame: (options) => new DrawingFrame(options),
  });
  await launch(app, { frame: DemoFrame, into: options.into });
  return app;
}
