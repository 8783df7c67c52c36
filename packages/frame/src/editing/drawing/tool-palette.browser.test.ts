import { expect } from 'chai';
import { createSnipTool, ShapeSnip, StandardPasteboard } from 'mortise/editor';
import { StandardPasteboardFrame } from 'mortise/frame';
import { download } from '../../testing/downloads.js';
import { activeFrame, namesOf, start, user, useTester } from '../../testing/running-app.js';

useTester();

class ShapesFrame extends StandardPasteboardFrame {
  createEditor() {
    const board = new StandardPasteboard({ app: this.app });
    const add = (label, group) => {
      const create = () => new ShapeSnip({ label });
      const tool = createSnipTool({ label, icon: 'M2 2h12v12H2z', create });
      board.tools.add(label.toLowerCase(), { ...tool, group });
    };
    for (const label of ['Tank', 'Pump', 'Valve']) add(label, 'Plant');
    for (const label of 'UVWXYZ') add(label);
    return board;
  }
}

const board = () => activeFrame().editor;
const plant = { role: 'button', name: 'Plant' };
const rectOf = (query) => user.find(query).getBoundingClientRect();

it('folds a group of tools into a button that has the last one in hand', async () => {
  await start({ frame: ShapesFrame });
  expect(user.findAll({ role: 'button', name: 'Pump' })).to.eql([]);
  await user.click(plant);
  expect([board().tools.current, user.find(plant).ariaExpanded]).to.eql(['tank', 'true']);
  expect(namesOf({ role: 'menuitemradio' })).to.eql(['Tank', 'Pump', 'Valve']);
  await user.keystroke('ArrowDown Enter Enter Escape');
  expect(board().snips.map(({ data }) => data.label)).to.eql(['Pump']);
  expect(user.find(plant).ariaPressed).to.equal('false');
  await user.click(plant);
  expect(board().tools.current).to.equal('pump');
  await user.keystroke('Escape');
  await user.menuSelect('Insert', 'Plant', 'Valve');
  expect(user.find(plant).ariaPressed).to.equal('true');
});

it('docks in a narrow window, and keeps its room and Export while the caret is in a box', async () => {
  await start({ frame: ShapesFrame });
  document.querySelector('mortise-workspace').style.width = '340px';
  await user.idle();
  const [tools, canvas] = [{ role: 'toolbar', name: 'Tools' }, { role: 'application' }].map(rectOf);
  expect(tools.bottom).to.be.at.most(canvas.top);
  const buttons = [...user.find({ role: 'toolbar', name: 'Tools' }).shadowRoot.children];
  expect(buttons.filter((each) => each.getBoundingClientRect().right > canvas.right)).to.eql([]);
  const stage = activeFrame().renderRoot.querySelector('.stage');
  const room = () => rectOf({ role: 'application' }).top - stage.getBoundingClientRect().top;
  const before = room();
  await user.menuSelect('Insert', 'Text Box');
  await user.keystroke('h i');
  expect(board().nested[0].getText()).to.equal('hi');
  expect(room()).to.equal(before);
  expect((await download('Export as SVG')).text).to.contain('>hi</text>');
});
