import { Application, compose, Files } from 'mortise/core';
import { StandardText } from 'mortise/editor';
import { FrameGroup, Handlers, HotExit, launch, StandardTextFrame } from 'mortise/frame';

/** A text that hangs the page whenever it is loaded with the word "poison". */
class Fragile extends StandardText {
  constructor(options) {
    super(options);
    this.replaced.listen(() => {
      if (!this.getText().includes('poison')) return;
      console.log('hung');
      for (;;);
    });
  }
}

class HotFrame extends compose(StandardTextFrame, HotExit) {
  createEditor = () => new Fragile({ app: this.app });
}

const app = new Application({ name: 'Hot exit test' });
await launch(app, { frame: HotFrame, into: document.body });

const group = app.get(FrameGroup);
globalThis.crashTest = {
  idle: () => app.idle(),
  editor: () => group.activeFrame.editor,
  texts: () => group.frames.map(({ editor }) => editor.getText()).sort(),
  isKept: () => dispatchEvent(new Event('beforeunload', { cancelable: true })),
  store: () => Promise.all(group.frames.map(({ editor }) => editor.autosave())),
  async open(path, text) {
    await app.get(Files).write(path, new TextEncoder().encode(text));
    await app.get(Handlers).editFile(path);
  },
};
