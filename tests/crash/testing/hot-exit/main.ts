import { Application, compose, Files } from 'mortise/core';
import { StandardText } from 'mortise/editor';
import { FrameGroup, Handlers, HotExit, launch, StandardTextFrame } from 'mortise/frame';

function hang() {
  console.log('hung');
  for (;;);
}

/** A text that hangs the page whenever it comes back from storage under one name. */
class Fragile extends StandardText {
  loadSnapshot(parts) {
    if (this.label === 'poison.txt') hang();
    return super.loadSnapshot(parts);
  }
}

class HotFrame extends compose(StandardTextFrame, HotExit) {
  createEditor = () => new Fragile({ app: this.app });

  setViewState(state) {
    if (this.editor.getText() === 'venom') hang();
    super.setViewState(state);
  }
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
