import { expect } from 'chai';
import { StandardTextFrame } from 'mortise/frame';
import { start, text, user, useTester } from '../../testing/running-app.js';

useTester();

const marks = (count, label) =>
  Array.from({ length: count }, (_, index) => ({
    id: `${label}-${index}`,
    command: 'mark',
    argument: String(index),
    label: `${label} ${index}`,
  }));

/** Starts a frame whose first menu, Marks, has these items. */
const startWith = (items) =>
  start({
    frame: class extends StandardTextFrame {
      constructor(options) {
        super(options);
        this.commands.add({ mark: { run: (_frame, mark) => this.editor.insert(mark) } });
      }

      buildMenus(menus) {
        super.buildMenus(menus);
        menus.add([{ id: 'marks', label: 'Marks', items }], { before: 'file' });
      }
    },
  });

const boxOf = (role, name) => user.find({ role, name }).getBoundingClientRect();

afterEach(() => document.documentElement.removeAttribute('dir'));

describe('a menu taller than the window', () => {
  it('scrolls below its title, so that the click that opens it chooses nothing', async () => {
    await startWith(marks(80, 'Mark'));
    await user.click('Marks');
    expect(text()).to.equal('');
    expect(boxOf('menu', 'Marks').top).to.be.closeTo(boxOf('menuitem', 'Marks').bottom, 1);
    expect(boxOf('menu', 'Marks').bottom).to.be.at.most(innerHeight);
    await user.keystroke('End Enter');
    expect(text()).to.equal('79');
  });
});

describe('a submenu that fits on neither side', () => {
  for (const [dir, edge] of [
    ['ltr', 'left'],
    ['rtl', 'right'],
  ]) {
    it(`leaves the start of its parent in sight (${dir})`, async () => {
      await startWith([{ id: 'wide', label: 'Wide', items: marks(1, 'Mark') }]);
      document.documentElement.dir = dir;
      await user.click('Marks');
      const menu = user.find({ role: 'menu', name: 'Marks' });
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('[role=menu] { width: calc(100vw - 120px) }');
      menu.shadowRoot.adoptedStyleSheets = [...menu.shadowRoot.adoptedStyleSheets, sheet];
      await user.keystroke('ArrowDown Enter');
      const [parent, submenu] = [boxOf('menu', 'Marks'), boxOf('menu', 'Wide')];
      expect(submenu.left).to.be.at.least(0);
      expect(submenu.right).to.be.at.most(innerWidth);
      expect(Math.abs(submenu[edge] - parent[edge])).to.be.above(60);
    });
  }
});
