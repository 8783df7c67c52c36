import { expect } from 'chai';
import { compose } from 'mortise/core';
import {
  AcceptedKinds,
  createSnipTool,
  DataHooks,
  ShapeSnip,
  StandardPasteboard,
} from 'mortise/editor';
import { CaptionedEdgeSnip, CustomEdges, EdgeSnip, Graph } from 'mortise/editor/graph';
import { StandardPasteboardFrame } from 'mortise/frame';
import { activeFrame, namesOf, start, user, useTester } from '../../testing/running-app.js';

useTester();

class Tank extends ShapeSnip {
  static kind = 'test:tank';
}

class Pipe extends CaptionedEdgeSnip {
  static kind = 'test:pipe';
  static defaults = { ...EdgeSnip.defaults, litres: 5 };

  get caption() {
    return `${this.data.label} (${this.data.litres} l)`;
  }

  toText() {
    return this.caption;
  }
}

class Plant extends compose(StandardPasteboard, Graph, CustomEdges, DataHooks, AcceptedKinds) {
  constructor(options) {
    super(options);
    const tool = { label: 'Tank', icon: 'M2 2h12v12H2z', snipKind: Tank };
    this.tools.add('tank', createSnipTool({ ...tool, create: () => new Tank() }));
  }

  chooseEdgeKind() {
    return Pipe;
  }

  shouldAcceptKind(kind) {
    return kind === Tank || kind === Pipe;
  }

  canChangeData({ data }) {
    return !data.label.includes('!');
  }
}

class PlantFrame extends StandardPasteboardFrame {
  createEditor() {
    return new Plant({ app: this.app });
  }
}

const canvas = { role: 'application' };
const [left, right] = [150, 450].map((x) => ({ x, y: 250 }));
let board;

beforeEach(async () => {
  await start({ frame: PlantFrame });
  board = activeFrame().editor;
  for (const at of [left, right]) {
    await user.buttonPush('Tank');
    await user.click(canvas, { at });
  }
  await user.keystroke('Escape');
});

it('offers only the accepted kinds in the palette and the Insert menu', async () => {
  const buttons = user.findAll({ role: 'button', within: { role: 'toolbar', name: 'Tools' } });
  expect(buttons.map(({ ariaLabel }) => ariaLabel)).to.eql(['Select', 'Hand', 'Arrow', 'Tank']);
  await user.click({ role: 'menuitem', name: 'Insert' });
  const within = { role: 'menu', name: 'Insert' };
  const items = ['menuitem', 'menuitemradio'].flatMap((role) => namesOf({ role, within }));
  expect(items.join())
    .to.contain('Tank')
    .and.not.match(/Box|Image|Rectangle|Text/);
});

it('starts no string at a double click, and says why it takes no pasted or dropped text', async () => {
  await user.doubleClick(canvas, { at: { x: 300, y: 400 } });
  expect(user.findAll({ role: 'textbox' })).to.eql([]);
  await user.paste('pasted');
  const dataTransfer = new DataTransfer();
  dataTransfer.setData('text/plain', 'dropped');
  const drop = new DragEvent('drop', { dataTransfer, bubbles: true, composed: true });
  await user.runOne(() => user.find(canvas).dispatchEvent(drop));
  const notices = namesOf({ role: 'alert' }).join();
  expect(notices).to.contain('“Text: pasted” do not go here').and.contain('“Text: dropped”');
  expect(board.snipCount).to.equal(2);
});

it("draws the author's edge, whose label is edited without the rest of its caption", async () => {
  await user.buttonPush('Arrow');
  await user.drag(canvas, { from: left, to: right });
  await user.keystroke('Enter');
  await user.type('oil');
  const [pipe] = board.getEdges();
  expect([user.find({ role: 'textbox' }).value, pipe.caption]).to.eql(['oil', 'oil (5 l)']);
});

it('leaves the caret where it was when a hook refuses a key', async () => {
  await user.doubleClick(canvas, { at: left });
  await user.type('ad');
  await user.keystroke('ArrowLeft');
  await user.type('b!c');
  expect(board.snips[0].data.label).to.equal('abcd');
});
