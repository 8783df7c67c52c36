import { expect } from 'chai';
import type { Application } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import { createTester, type Tester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';
import { startRecording } from 'mortise/test-harness/recorder';
import { startDemo } from './demo.js';

const AsyncFunction = (async () => {}).constructor;
let user: Tester;
let app: Application | undefined;

async function startAfresh() {
  await app?.idle();
  app?.dispose();
  app = await startDemo({ into: document.body, id: crypto.randomUUID() });
  await user.idle();
}

const shownText = () => app.get(FrameGroup).activeFrame.editor.getText();
const isRecording = () => user.find('Status line').textContent.includes('Recording');
const toggle = () => user.menuSelect('Tools', 'Record Test');
const state = () =>
  app.get(FrameGroup).frames.map((frame) => ({
    label: frame.getLabel(),
    text: frame.editor.getText(),
    selection: frame.editor.state.selection.toJSON(),
    isUnsaved: frame.hasUnsavedWork(),
    isActive: frame === app.get(FrameGroup).activeFrame,
  }));

describe('Tools > Record Test', () => {
  beforeEach(async () => {
    user = createTester({ driver: nativeDriver() });
    await startAfresh();
  });
  afterEach(() => {
    app.dispose();
    app = undefined;
    user.dispose();
  });

  it('opens a script that replays to the same state, as its data does', async () => {
    await toggle();
    const recorder = startRecording();
    await user.type('Milk\nEggs');
    await user.doubleClick({ role: 'textbox' }, { at: { text: 'Milk' } });
    await user.type('Tea');
    await user.menuSelect('File', 'Save As…');
    await user.type('list.txt');
    await user.buttonPush('Save');
    await user.keystroke('F10 ArrowDown Enter');
    await user.type('Draft');
    expect(isRecording()).to.equal(true);
    await user.click({ role: 'tab', name: 'list.txt' });
    await user.buttonPush('New document');
    const closeMark = user.find({ role: 'tab', index: -1 }).querySelector('[title=Close]');
    await user.click(closeMark);
    await user.dropFile({ role: 'textbox' }, { name: 'drop.txt', content: 'Dropped' });
    const [{ actions }, recorded] = [await recorder.stop(), state()];
    expect(recorded.map(({ text }) => text)).to.eql(['Tea\nEggs', 'Draft', 'Dropped']);

    await toggle();
    const script = shownText();
    expect(isRecording()).to.equal(false);
    expect(script).to.contain("await user.menuSelect('File', 'Save As…');");
    expect(script).to.contain("await user.menuSelect('File', 'New');");
    expect(script).not.to.match(/Tools|F10/);

    await startAfresh();
    await new AsyncFunction('user', script)(user);
    expect(state(), script).to.eql(recorded);
    await startAfresh();
    for (const action of actions) await user.perform(action);
    expect(state()).to.eql(recorded);
  });

  it('is checked while it records, and leaves out the keys that stop it', async () => {
    await toggle();
    await user.type('a');
    await user.keystroke('F10 End ArrowLeft ArrowLeft ArrowUp');
    expect(user.find('Record Test').ariaChecked).to.equal('true');
    await user.keystroke('Enter');
    expect(shownText()).to.equal("await user.focus({ role: 'textbox' });\nawait user.type('a');\n");
  });

  it('takes a press on the bar that is released on an item for a choice', async () => {
    await toggle();
    const { height } = user.find('File').getBoundingClientRect();
    await user.drag('File', { to: { x: 30, y: height + 18 } });
    await toggle();
    expect(shownText()).to.equal("await user.menuSelect('File', 'New');\n");
  });

  it('says so when nothing was done', async () => {
    await toggle();
    await user.keystroke('F10 End ArrowLeft ArrowLeft ArrowUp Enter');
    expect(shownText()).to.equal('// Nothing was recorded.\n');
  });
});
