import { Application, Files } from 'mortise/core';
import { FrameGroup, Handlers, launch, recentFileCount, StandardTextFrame } from 'mortise/frame';
import { Preferences } from 'mortise/prefs';

const app = new Application({ name: 'Crash test' });
await launch(app, { frame: StandardTextFrame, into: document.body });

globalThis.crashTest = {
  preferences: app.get(Preferences),
  recentFileCount,
  idle: () => app.idle(),
  editor: () => app.get(FrameGroup).activeFrame.editor,
  async open(path, text) {
    await app.get(Files).write(path, new TextEncoder().encode(text));
    await app.get(Handlers).editFile(path);
  },
};

// Non-stop input can keep a page from running any other task. This is the worst case of that.
const stallAfter = new URLSearchParams(location.search).get('stall-after');
if (stallAfter) {
  globalThis.crashTest.editor().insert(stallAfter);
  void globalThis.crashTest.editor().autosave();
  const end = performance.now() + 1500;
  while (performance.now() < end) await null;
  console.log('stalled');
  for (;;);
}
