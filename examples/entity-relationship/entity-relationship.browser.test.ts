import { expect } from 'chai';
import { Files } from 'mortise/core';
import { FrameGroup } from 'mortise/frame';
import { useExample } from '../testing/running-example.js';

// Without the disk, saving needs no prompt from the browser, and an export is a download.
delete window.showOpenFilePicker;
delete window.showSaveFilePicker;

let app;
const user = useExample(async () => ({ app } = await import('./main.js')));
const canvas = { role: 'application' };
const [left, right] = [110, 400].map((x) => ({ x, y: 250 }));
const schema = () => app.get(FrameGroup).activeFrame.editor;
const described = () => schema().snips.map((snip) => snip.describe());

async function exportSql() {
  const { click } = HTMLAnchorElement.prototype;
  let address;
  HTMLAnchorElement.prototype.click = function () {
    address = this.href;
  };
  try {
    await user.menuSelect('File', 'Export…');
    await user.setChoice('Format', /SQL/);
    await user.buttonPush('Export');
  } finally {
    Object.assign(HTMLAnchorElement.prototype, { click });
  }
  return address && (await fetch(address)).text();
}

it('draws entities, their columns and a relationship', async () => {
  for (const [name, at] of Object.entries({ customer: left, order: right })) {
    await user.buttonPush('Entity');
    await user.click(canvas, { at });
    await user.type(`${name}\n`);
  }
  await user.buttonPush('Add to Columns');
  await user.type('total');
  await user.setChoice({ name: 'Type', within: 'Columns, item 2' }, 'REAL');
  await user.buttonPush('Relationship');
  await user.drag(canvas, { from: left, to: right });
  await user.setChoice('At the start', 'zero or one');
  expect(described()).to.have.members([
    'Entity: customer, id INTEGER PK',
    'Entity: order, id INTEGER PK, total REAL',
    'Relationship from customer to order',
  ]);
  expect(schema().selection[0].data).to.include({ startHead: 'zero-or-one' });
});

it('exports SQL', async () => {
  expect(await exportSql()).to.include(`CREATE TABLE "order" (
  "id" INTEGER NOT NULL,
  "total" REAL,
  "customer_id" INTEGER,
  PRIMARY KEY ("id"),
  FOREIGN KEY ("customer_id") REFERENCES "customer" ("id")
);`);
});

it('saves a file that opens unmodified', async () => {
  const before = described();
  await user.menuSelect('File', 'Save');
  await user.type('shop\n');
  await app.get(Files).read('/shop.mdraw');
  await user.menuSelect('File', 'Close');
  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /shop/ });
  expect([described(), schema().isModified]).to.eql([before, false]);
});

it('exports nothing while there is a problem, and says which', async () => {
  await user.runOne(() => schema().model.getNodes()[0].update({ name: 'order' }));
  expect(await exportSql()).to.equal(undefined);
  const alerts = user.findAll({ role: 'alert' }).map(({ textContent }) => textContent);
  expect(alerts.join()).to.include('Another “Entity” has the same “Name”.');
});
