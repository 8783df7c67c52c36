import { Application, Files } from 'mortise/core';
import { FrameGroup, Handlers, launch, StandardTextFrame } from 'mortise/frame';

const app = new Application({ name: 'Encodings test' });
await launch(app, { frame: StandardTextFrame, into: document.body });

globalThis.subject = {
  app,
  files: app.get(Files),
  open: (path) => app.get(Handlers).editFile(path),
  get frame() {
    return app.get(FrameGroup).activeFrame;
  },
};
