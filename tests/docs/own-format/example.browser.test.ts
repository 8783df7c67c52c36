import { expect } from 'chai';
import { Files } from 'mortise/core';
import { StringSnip } from 'mortise/editor';
import { useExample } from '../../../examples/testing/running-example.js';

const node = (label, x) => ({ at: { x, y: 40, width: 100, height: 50 }, data: { label } });
const nodes = [node('Router', 40), node('Printer', 300)];

describe('the guide to your own format', () => {
  // Without the disk, a dropped file is copied, and saving it needs no prompt from the browser.
  delete window.showOpenFilePicker;
  const user = useExample(() => import('./example.js'));
  const drop = (name, links) =>
    user.dropFile({ role: 'tab' }, { name, content: JSON.stringify({ nodes, links }) });
  const board = () => {
    let element = user.find({ role: 'application' });
    while (!element.editor) element = element.parentNode ?? element.host;
    return element.editor;
  };
  const saved = async ({ app, path } = board()) =>
    JSON.parse(new TextDecoder().decode((await app.get(Files).read(path)).bytes));

  it('opens a dropped file unmodified, with its links', async () => {
    await drop('office.network', [{ from: 0, to: 1, data: { label: 'USB' } }]);
    const [edge] = board().getEdges();
    expect([edge.from, edge, edge.to].map(({ data }) => data.label)).to.eql([
      'Router',
      'USB',
      'Printer',
    ]);
    expect([document.title, board().isModified]).to.eql(['office.network – Networks', false]);
  });

  it('saves what it reads again', async () => {
    const [router, printer] = board().snips;
    board().link(printer, router);
    const describe = () => board().snips.map((snip) => [snip.data, board().getBounds(snip)]);
    const before = describe();
    await user.menuSelect('File', 'Save');
    expect((await saved()).links.map(({ from }) => from)).to.eql([0, 1]);
    await user.runOne(() => board().revertFile());
    expect(describe()).to.eql(before);
  });

  it('names the fault in a file', async () => {
    await drop('broken.network', [{ from: 0, to: 7 }]);
    expect(user.find({ role: 'alert' }).textContent).to.include(
      '“broken.network” could not be opened. It cannot be read in the format “Network”. The link from 0 to 7 lacks a node.',
    );
    expect(user.findAll({ role: 'tab' })).to.have.length(1);
  });

  it('asks before it leaves something out', async () => {
    board().insert(new StringSnip({ text: 'A remark' }));
    await user.menuSelect('File', 'Save');
    await user.buttonPush('Save As…');
    await user.keystroke('Enter');
    expect([board().label, board().isModified]).to.eql(['office.mdraw', false]);
  });
});
