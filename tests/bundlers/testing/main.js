import { Application, compose, Dialogs, Files } from 'mortise/core';
import { FrameGroup, Handlers, HotExit, launch, StandardTextFrame } from 'mortise/frame';
import { notes } from './notes.js';

const wanted = new URLSearchParams(globalThis.location.search);
const app = new Application({ name: 'Bundled', id: wanted.get('id') });
const frames = app.get(FrameGroup);

class OwnFrame extends (wanted.has('hot-exit')
  ? compose(StandardTextFrame, HotExit)
  : StandardTextFrame) {
  async onLaunch() {
    await super.onLaunch();
    if (wanted.has('hook')) (await import('./late.js')).note('hook');
  }
}

app.get(Handlers).add({
  name: 'late',
  matches: 'late',
  createFrame: async (options) => new (await import('./late.js')).LateFrame(options),
});
app.errorReported.listen((error) => notes.push(String(error)));

const plugins = wanted.has('plugin')
  ? [{ id: 'test:late', name: 'Late', load: () => import('./late.js') }]
  : [];
const arrangement = wanted.has('windows') ? 'windows' : 'tabs';
await launch(app, { frame: OwnFrame, into: globalThis.document.body, plugins, arrangement });
if (wanted.has('split')) frames.activeFrame.commands.run('split-beside');
if (wanted.has('form')) {
  const fields = { name: { type: 'text', label: 'Name', value: '' } };
  notes.push((await app.get(Dialogs).askForm({ title: 'Who are you?', fields })).name);
}

const describe = () => ({ notes: [...notes], texts: frames.frames.map((f) => f.editor.getText()) });
globalThis.bundled = {
  atLaunch: describe(),
  shownAtLaunch: frames.frames.filter(({ hidden }) => !hidden).length,
  describe,
  async type(text) {
    frames.activeFrame.editor.insert(text);
    await frames.activeFrame.editor.autosave();
  },
  async open(path, text) {
    await app.get(Files).write(path, new TextEncoder().encode(text));
    await app.get(Handlers).editFile(path);
  },
};
