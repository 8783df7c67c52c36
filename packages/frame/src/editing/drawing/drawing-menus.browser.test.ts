import { expect } from 'chai';
import { compose } from 'mortise/core';
import { ShapeSnip } from 'mortise/editor';
import { StandardDrawing } from 'mortise/editor/drawing';
import {
  drawingFields,
  DrawingMenus,
  Inspector,
  PictureExport,
  SideBar,
  StandardPasteboardFrame,
} from 'mortise/frame';
import { catchDownloads } from '../../testing/downloads.js';
import { activeFrame, start, user, useTester } from '../../testing/running-app.js';

useTester();

class DrawingFrame extends compose(
  StandardPasteboardFrame,
  DrawingMenus,
  PictureExport,
  SideBar,
  Inspector,
) {
  createEditor() {
    return new StandardDrawing({ app: this.app });
  }

  getSnipFields() {
    return [...drawingFields];
  }
}

let board, one, two, three;

beforeEach(async () => {
  await start({ frame: DrawingFrame });
  board = activeFrame().editor;
  [one, two, three] = ['one', 'two', 'three'].map((label) => new ShapeSnip({ label }));
  board.insertAll(
    [one, two, three].map((snip, at) => ({ snip, x: 200 * at, y: 100, width: 100, height: 50 })),
  );
  board.link(one, two, { label: 'inside' });
  board.link(two, three, { label: 'outside' });
  board.select([one, two]);
  await user.idle();
});

const enter = async (name, keys) => {
  await user.click({ role: 'spinbutton', name });
  await user.keystroke(`Mod-a ${keys} Enter`);
};

it('groups from the menu, and turns and fades the group in the inspector', async () => {
  await user.menuSelect('Arrange', 'Group');
  await enter('Rotation (°)', '9 0');
  await enter('Opacity (%)', '4 0');
  expect(board.getPose(two)).to.include({ angle: 90, opacity: 0.4 });
  expect(board.getBounds(two)).to.include({ x: 100, y: 200 });
  board.undo();
  expect(board.getPose(two)).to.include({ angle: 90, opacity: 1 });
});

it('shows only the lock of what is locked', async () => {
  const locked = { role: 'checkbox', name: 'Locked' };
  await user.click(locked);
  expect([one, two].map((snip) => board.isSnipLocked(snip))).to.eql([true, true]);
  expect(user.findAll({ role: 'radiogroup' })).to.eql([]);
  await user.click(locked);
  expect(user.findAll({ role: 'spinbutton', name: 'Opacity (%)' })).to.have.length(1);
});

async function exportWith(choices) {
  await user.menuSelect('File', 'Export Picture…');
  for (const [name, keys] of Object.entries(choices)) {
    user.find({ role: 'combobox', name }).focus();
    await user.keystroke(keys);
  }
  const preview = user.find({ role: 'img', name: 'Preview' });
  const corner = [...preview.getContext('2d').getImageData(0, 0, 1, 1).data];
  const [file] = await catchDownloads(() => user.click({ role: 'button', name: 'Export' }));
  return { ...file, corner };
}

it('exports the selection with its edges, at a scale and on a background', async () => {
  const png = await exportWith({ Scale: '3', Background: 'd' });
  const { width, height } = await createImageBitmap(new Blob([png.bytes]));
  expect([png.name, width, height]).to.eql(['Untitled.png', 3 * 332, 3 * 82]);
  expect(png.corner).to.eql([28, 30, 35, 255]);
  const svg = await exportWith({ Format: 's', Background: 't' });
  expect(svg.corner).to.eql([0, 0, 0, 0]);
  expect(svg.text.match(/\w+(?=<\/text>)/g)).to.eql(['one', 'two', 'inside']);
  expect((await exportWith({ Show: 'End' })).text).to.contain('>outside<');
});

it('copies pictures in their own types', async () => {
  const { write } = Clipboard.prototype;
  const items = [];
  Clipboard.prototype.write = async (given) => void items.push(...given);
  try {
    await user.menuSelect('Edit', 'Copy as PNG');
    await user.menuSelect('Edit', 'Copy as SVG');
  } finally {
    Object.assign(Clipboard.prototype, { write });
  }
  expect((await createImageBitmap(await items[0].getType('image/png'))).width).to.equal(664);
  expect(items[1].types).to.have.members(['text/plain', 'image/svg+xml']);
  expect(await (await items[1].getType('text/plain')).text()).to.contain('>inside<');
});
