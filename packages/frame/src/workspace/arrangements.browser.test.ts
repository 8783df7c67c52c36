import { expect } from 'chai';
import { Application, Exit } from 'mortise/core';
import { FrameGroup, Handlers, launch, StandardTextFrame } from 'mortise/frame';
import {
  activeFrame,
  app,
  restart,
  start,
  tabs,
  text,
  user,
  useTester,
  writeFile,
} from '../testing/running-app.js';

useTester();

const tab = (name) => ({ role: 'tab', name });
const boxOf = (label) =>
  app
    .get(FrameGroup)
    .frames.find((frame) => frame.getLabel() === label)
    .getBoundingClientRect();
const inSight = () => user.findAll({ role: 'textbox' }).map(({ ariaLabel }) => ariaLabel);
const panes = () =>
  user
    .findAll({ role: 'tablist' })
    .map((list) => [...list.children].map((each) => each.textContent.trim()).join(''));

async function startWith(names, options) {
  await start(options);
  for (const name of names) {
    await writeFile(
      `/${name}`,
      Array.from({ length: 500 }, (_, line) => `${name} ${line}\n`).join(''),
    );
    await app.get(Handlers).editFile(`/${name}`);
  }
  await user.idle();
}

async function reload(options) {
  app.get(Exit).suspend();
  await restart(options);
}

function createBox(css) {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = `height: 400px; ${css}`;
  return box;
}

describe('tabs', () => {
  it('reorder, split and join by dragging', async () => {
    await startWith('abc');
    await user.drag(tab('c'), { onto: tab('a'), to: { x: 5, y: 10 } });
    expect(panes()).to.eql(['cab']);
    await user.drag(tab('a'), { onto: { role: 'tabpanel' }, to: { x: innerWidth - 30, y: 300 } });
    expect([panes(), inSight(), activeFrame().getLabel()]).to.eql([['cb', 'a'], ['c', 'a'], 'a']);
    expect(boxOf('a').left).to.be.closeTo(innerWidth / 2, 2);
    await user.drag(tab('a'), { onto: tab('b'), to: { x: 5, y: 10 } });
    await user.type('!');
    expect([panes(), text().slice(0, 2)]).to.eql([['cab'], '!a']);
  });

  it('do the same from their menu, and keep the scroll position', async () => {
    await startWith('ab');
    await user.keystroke('Mod-End');
    await user.contextMenuSelect(tab('b'), 'Move Tab Back');
    expect(panes()).to.eql(['ba']);
    await user.contextMenuSelect(tab('b'), 'Move to Next Pane');
    await user.idle();
    expect(panes()).to.eql(['a', 'b']);
    expect(activeFrame().canvas.view.scrollDOM.scrollTop).to.be.above(5000);
  });

  it('have dividers that move by pointer and by key', async () => {
    await startWith('ab');
    await user.menuSelect('Window', 'Move to Next Pane');
    await user.drag('Size of panes', {
      from: { x: 0, y: 200 },
      to: { x: -innerWidth / 4, y: 200 },
    });
    expect(boxOf('a').width).to.be.closeTo(innerWidth / 4, 2);
    await user.focus('Size of panes');
    await user.keystroke('ArrowRight');
    expect(user.find('Size of panes').ariaValueNow).to.equal('30');
  });

  it('share one pane while there is no room, and fit a phone', async () => {
    const into = createBox('width: 900px');
    await startWith('ab', { into });
    await user.menuSelect('Window', 'Move to Next Pane');
    into.style.width = '340px';
    await user.waitFor(() => panes().join() === 'ab');
    await user.keystroke('Mod-f');
    for (const control of [
      ...user.findAll({ role: 'menuitem' }),
      user.find('Close find bar'),
      user.find('Save'),
    ]) {
      expect(control.getBoundingClientRect().right).to.be.at.most(
        into.getBoundingClientRect().right,
      );
    }
    into.style.width = '900px';
    await user.waitFor(() => panes().join() === 'a,b');
  });
});

describe('floating windows', () => {
  const title = (name) => ({ role: 'button', name });

  it('move, resize, come to the front, maximise and close', async () => {
    await startWith('ab', { arrangement: 'windows' });
    const before = boxOf('b');
    await user.drag(title('b'), { from: { x: 100, y: 10 }, to: { x: 300, y: 60 } });
    expect([boxOf('b').x - before.x, boxOf('b').y - before.y].map(Math.round)).to.eql([200, 50]);
    await user.focus(title('b'));
    await user.keystroke('Shift-ArrowLeft Shift-ArrowLeft Enter 1');
    expect([Math.round(before.width - boxOf('b').width), text()[0]]).to.eql([32, '1']);
    await user.click(title('a'), { at: { x: 20, y: 10 } });
    await user.buttonPush('Maximise a');
    expect([activeFrame().getLabel(), boxOf('a').width]).to.eql(['a', innerWidth]);
    await user.buttonPush('Close a');
    await user.type('2');
    expect([tabs(), text().slice(0, 3)]).to.eql([[], '12b']);
  });

  it('are the same frames as the tabs were', async () => {
    await startWith('ab');
    await user.type('1');
    await user.menuSelect('Window', 'Arrangement', 'Floating Windows');
    await user.type('2');
    expect(inSight()).to.eql(['a', 'b']);
    await user.menuSelect('Window', 'Arrangement', 'One at a Time');
    await user.type('3');
    expect([tabs(), inSight(), text().slice(0, 4)]).to.eql([[], ['b'], '123b']);
  });
});

describe("an application in someone else's page", () => {
  it('keeps to its element, leaves the title alone, and does not meet a second one', async () => {
    const { title } = document;
    const [first, second] = [
      createBox('width: 700px; height: 300px'),
      createBox('width: 700px; height: 300px'),
    ];
    const other = new Application({ name: 'Other', id: crypto.randomUUID() });
    await launch(other, { frame: StandardTextFrame, into: first, arrangement: 'single' });
    await start({ into: second, arrangement: 'single' });
    await user.type('mine');
    expect(activeFrame().getBoundingClientRect().toJSON()).to.eql(
      second.getBoundingClientRect().toJSON(),
    );
    expect([text(), other.get(FrameGroup).activeFrame.editor.getText(), document.title]).to.eql([
      'mine',
      '',
      title,
    ]);
    other.dispose();
  });

  it('refuses an arrangement that does not exist', async () => {
    const error = await start({ arrangement: 'grid' }).catch((thrown) => thrown);
    expect(error.message).to.contain('"grid" is not single, tabs or windows');
  });
});

describe('a reload', () => {
  const topLine = (frame) => {
    const { view } = frame.canvas;
    return view.state.doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop).from).number;
  };

  it('brings back documents, panes, views, carets and scroll positions', async () => {
    await startWith('abc');
    await user.keystroke('Mod-End');
    await user.menuSelect('Window', 'Split Top and Bottom');
    await user.keystroke('Mod-Home ArrowDown Shift-End');
    await user.idle();
    const top = topLine(app.get(FrameGroup).frames[2]);
    await reload();
    expect([panes(), activeFrame().editor.getSelection()]).to.eql([
      ['abc', 'c'],
      { from: 4, to: 7 },
    ]);
    await user.keystroke('Shift-F6');
    expect(activeFrame().editor.getSelection().from).to.equal(text().length);
    expect([topLine(activeFrame()), top > 400]).to.satisfy(
      ([now, isFar]) => isFar && Math.abs(now - top) <= 1,
    );
  });

  it('brings back windows, and the choice of them', async () => {
    await startWith('ab');
    await user.menuSelect('Window', 'Arrangement', 'Floating Windows');
    await user.drag(
      { role: 'button', name: 'b' },
      { from: { x: 100, y: 10 }, to: { x: 250, y: 90 } },
    );
    const before = boxOf('b').toJSON();
    await reload();
    expect([inSight().sort(), boxOf('b').toJSON()]).to.eql([['a', 'b'], before]);
  });

  it('puts recovered work in the places of its file', async () => {
    await startWith('ab');
    await user.keystroke('F6 !');
    await user.menuSelect('Window', 'Split Side by Side');
    await activeFrame().editor.autosave();
    await reload();
    await user.buttonPush('Recover');
    expect([panes(), text().slice(0, 2), inSight()]).to.eql([['ab', 'a'], '!a', ['a', 'a']]);
  });
});
