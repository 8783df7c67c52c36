import { Application, ExtensionPoints, Language } from 'mortise/core';
import {
  BoxEditors,
  Modes,
  showColumnGuide,
  showGrid,
  snapToGrid,
  snapToNeighbors,
} from 'mortise/editor';
import { Handlers, launch } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';
import { DemoFrame } from './demo-frame.js';
import { BoxText } from './demo-text.js';
import { PLUGINS } from './plugins/manifests.js';

/** Starts the demo editor. `id` chooses the stored data that it works with. */
export async function startDemo(options: {
  into: HTMLElement;
  id?: string;
  language?: Language;
}): Promise<Application> {
  const app = new Application({
    name: 'Mortise',
    id: options.id ?? 'demo-editor',
    version: '0.1.0',
    description: 'An editor for texts and drawings, built from the Mortise framework.',
  });
  if (options.language) app.provide(Language, options.language);
  // Registered preferences can be set before anything has read them.
  app.get(Preferences).register(showGrid, snapToGrid, snapToNeighbors, showColumnGuide);
  app.get(Preferences).addSiteDefaults({ [showColumnGuide.name]: false });
  app.get(BoxEditors).add('text', BoxText);
  app.get(BoxEditors).add({
    kind: 'pasteboard',
    load: async () => (await import('./demo-drawing.js')).BoxDrawing,
  });
  app.get(Handlers).add({
    name: 'drawing',
    matches: 'mdraw',
    documentKind: 'pasteboard',
    async createFrame(options) {
      const { DrawingFrame } = await import('./drawing-frame.js');
      return app.get(ExtensionPoints).create(DrawingFrame, options);
    },
  });
  await launch(app, { frame: DemoFrame, into: options.into, plugins: PLUGINS });
  // The first screen does not wait for these, and open documents take them up as they arrive.
  const { listLanguageModes } = await import('mortise/editor/languages');
  app.get(Modes).add(...listLanguageModes());
  return app;
}
