import { expect } from 'chai';
import { Files } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import { useExample } from '../testing/running-example.js';

// Without the disk, a dropped file is copied, and saving it needs no prompt from the browser.
delete window.showOpenFilePicker;

let app;
const user = useExample(async () => ({ app } = await import('./main.js')));
const canvas = { role: 'application' };
const [left, right] = [120, 400].map((x) => ({ x, y: 250 }));
const machine = () => app.get(FrameGroup).activeFrame.editor;
const described = () => machine().snips.map((snip) => snip.describe());
const initials = () => machine().states.map(({ data }) => data.isInitial);
const alerts = () =>
  user
    .findAll({ role: 'alert' })
    .map(({ textContent }) => textContent)
    .join();
const drop = (name, file) =>
  user.dropFile({ role: 'tab', index: 0 }, { name, content: JSON.stringify(file) });

async function fill(field, text) {
  await user.focus(field);
  await user.type(`${text}\n`);
}

it('offers only states and transitions, and draws them', async () => {
  const tools = user.findAll({ role: 'button', within: { role: 'toolbar', name: 'Tools' } });
  expect(tools.map(({ ariaLabel }) => ariaLabel)).to.eql(['Select', 'Hand', 'Arrow', 'State']);
  for (const [name, at] of Object.entries({ shut: left, open: right })) {
    await user.buttonPush('State');
    await user.click(canvas, { at });
    await fill('Name', name);
  }
  await user.buttonPush('Arrow');
  await user.drag(canvas, { from: left, to: right });
  await fill('Event', 'push');
  await fill('Guard', 'paid');
  await user.buttonPush('Select');
  expect(described()).to.have.members([
    'State shut',
    'State open',
    'Arrow from shut to open: push [paid]',
  ]);
});

it('keeps to one initial state, through undo and duplication', async () => {
  for (const at of [right, left]) {
    await user.click(canvas, { at });
    await user.click('Initial');
  }
  expect(initials()).to.eql([true, false]);
  await user.menuSelect('Edit', 'Undo');
  expect(initials()).to.eql([false, true]);
  await user.menuSelect('Edit', 'Redo');
  await user.menuSelect('Edit', 'Duplicate');
  expect(initials()).to.eql([true, false, false]);
  await user.menuSelect('Edit', 'Undo');
});

it('refuses pasted text, and a name of two lines', async () => {
  await user.click(canvas, { at: left });
  await user.paste('a remark');
  expect(alerts()).to.include('do not go here');
  expect(machine().snipCount).to.equal(3);
  expect(machine().states[0].update({ label: 'one\ntwo' })).to.equal(false);
});

it('saves its own JSON, which opens unmodified with its transitions', async () => {
  const before = described();
  await user.menuSelect('File', 'Save');
  await user.type('gate\n');
  const { bytes } = await app.get(Files).read('/gate.fsm');
  const { states, transitions } = JSON.parse(new TextDecoder().decode(bytes));
  expect(states[0]).to.include({ label: 'shut', isInitial: true });
  expect(transitions).to.eql([
    { from: states[0].id, to: states[1].id, label: 'push', guard: 'paid', bend: 0 },
  ]);
  await user.menuSelect('File', 'Close');
  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /gate/ });
  expect(described()).to.have.members(before);
  expect(machine().isModified).to.equal(false);
});

it("opens another program's file, and lays it out", async () => {
  await drop('lamp.json', {
    states: [
      { id: 'off', label: 'off' },
      { id: 'on', label: 'on' },
    ],
    transitions: [{ from: 'off', to: 'on', label: 'press' }],
  });
  expect(described()).to.include('Arrow from off to on: press');
  const [off, on] = machine().states.map((state) => machine().getBounds(state));
  expect(on.y).to.be.above(off.y + off.height);
  expect([machine().label, machine().isModified]).to.eql(['lamp.json', false]);
});

const initial = (id) => ({ id, isInitial: true });
for (const [fault, file] of Object.entries({
  'It has no list of states.': {},
  'There is no state "b".': { states: [{ id: 'a' }], transitions: [{ from: 'a', to: 'b' }] },
  'It has more than one initial state.': { states: [initial('a'), initial('b')] },
  twin: { states: [{ id: 'twin' }, { id: 'twin' }] },
  isFinal: { states: [{ id: 'a', isFinal: 'yes' }] },
})) {
  it(`names the fault in a file: ${fault}`, async () => {
    await drop('bad.fsm', file);
    expect(alerts()).to.include(fault);
    expect(machine().label).to.equal('lamp.json');
  });
}
