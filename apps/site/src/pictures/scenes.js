/**
 * @typedef {object} Scene
 * @property {string} app Its folder in the site's `live`.
 * @property {number} [width]
 * @property {number} height
 * @property {(stage: import('./stage.js').Stage) => Promise<void>} setUp
 */

const DEMO = 'apps/demo-editor';
/** A plain `StandardTextFrame`, but for one item in its Edit menu. */
const DIARY = 'docs/guides/menus';

const JOINTS = `A mortise is a hole cut to take a tenon.
Cut the mortise first, and fit the tenon to it.
A through mortise shows on the far side.`;

/**
 * The manual's pictures, by the names of their files.
 * @type {Record<string, Scene>}
 */
export const scenes = {
  'demo-editor': {
    app: DEMO,
    width: 1280,
    height: 660,
    async setUp(stage) {
      await stage.run('open-network-sample');
      await stage.run('open-program-sample');
      await stage.run('move-to-next-pane');
      await stage.run('toggle-minimap');
      await stage.run('run-program');
      await stage.tab.waitForSelector('>>> ::-p-text(Done.)');
      await stage.click('tab', 'Untitled');
      await stage.run('close-frame');
      await stage.click('tab', 'Network');
      await stage.run('toggle-inspector-panel');
      await stage.run('zoom-to-fit');
    },
  },
  'frame-parts': {
    app: DIARY,
    height: 320,
    async setUp(stage) {
      await stage.type(JOINTS);
      await stage.run('find');
      await stage.type('tenon');
      await stage.label('[role=menubar]', 'StandardMenus', 'left: 100%');
      await stage.label('[part=file-name]', 'FileNameControl', 'right: 100%');
      await stage.label('[role=toolbar]', 'MainToolbar', 'bottom: 100%; right: 0');
      await stage.label('.cm-editor', 'EditorFrame', 'bottom: 30%; left: 44%');
      await stage.label('[part=find-bar]', 'Searchable', 'top: 8px; right: 40px');
      await stage.label('[part=status-line]', 'StatusLine', 'left: 44%');
    },
  },
  panes: {
    app: DIARY,
    width: 900,
    height: 280,
    async setUp(stage) {
      await stage.save('timber.txt', 'Oak\nAsh');
      await stage.run('new-file');
      await stage.save('joints.txt', JOINTS);
      await stage.run('split-beside');
    },
  },
  windows: {
    app: DIARY,
    height: 400,
    async setUp(stage) {
      await stage.save('timber.txt', 'Oak\nAsh');
      await stage.run('new-file');
      await stage.save('joints.txt', JOINTS);
      await stage.run('set-arrangement', 'windows');
    },
  },
  menu: {
    app: DIARY,
    height: 540,
    async setUp(stage) {
      await stage.type(JOINTS);
      await stage.click('menuitem', 'Edit');
      await stage.tab.hover('::-p-aria([name="Insert Date"][role="menuitem"])');
    },
  },
  'find-bar': {
    app: DIARY,
    height: 280,
    async setUp(stage) {
      await stage.type(JOINTS);
      await stage.run('find-string-replace');
      await stage.type('mortise');
    },
  },
  finder: {
    app: DIARY,
    height: 540,
    async setUp(stage) {
      for (const name of ['joints.txt', 'timber.txt', 'tools.txt']) {
        await stage.save(name, name === 'joints.txt' ? JOINTS : name);
        await stage.run('new-file');
      }
      await stage.run('open-file');
    },
  },
  recovery: {
    app: DIARY,
    height: 460,
    async setUp(stage) {
      await stage.save('joints.txt', JOINTS);
      await stage.type('\nPeg it while the glue is wet.');
      await stage.tab.reload();
      await stage.tab.waitForSelector('>>> dialog[open]');
    },
  },
  form: {
    app: 'docs/guides/dialogs',
    height: 340,
    async setUp(stage) {
      await stage.run('insert-heading');
      await stage.tab.waitForSelector('>>> dialog input:focus');
      await stage.type('Joints');
    },
  },
  preferences: {
    app: 'docs/guides/preferences',
    height: 500,
    setUp: (stage) => stage.run('preferences'),
  },
  pasteboard: {
    app: DEMO,
    width: 1320,
    height: 640,
    async setUp(stage) {
      await stage.run('open-flow-chart');
      await stage.run('zoom-to-fit');
      // From the title to the first box.
      for (let step = 0; step < 4; step++) await stage.tab.keyboard.press('Tab');
    },
  },
  'typed-diagram': {
    app: 'examples/entity-relationship',
    width: 1200,
    height: 640,
    async setUp(stage) {
      const { keyboard, mouse } = stage.tab;
      /** @type {Record<'customer' | 'order' | 'product', [number, number]>} */
      const places = { customer: [150, 220], order: [460, 330], product: [770, 220] };
      for (const [name, [x, y]] of Object.entries(places)) {
        await keyboard.press('e');
        await mouse.click(x, y);
        await stage.type(`${name}\n`);
      }
      for (const [x, y] of [places.customer, places.product]) {
        await keyboard.press('r');
        await mouse.move(x, y);
        await mouse.down();
        await mouse.move(460, 330, { steps: 4 });
        await mouse.up();
        await stage.settle();
      }
      await mouse.click(150, 220);
    },
  },
  'side-panels': {
    app: DEMO,
    width: 1440,
    height: 720,
    async setUp(stage) {
      await stage.save('joints.txt', JOINTS);
      await stage.run('open-flow-chart');
      await stage.run('toggle-files-panel');
      await stage.run('toggle-outline-panel');
      await stage.run('zoom-to-fit');
      await stage.click('treeitem', 'Ask for a name');
    },
  },
  boxes: {
    app: DEMO,
    width: 1000,
    height: 520,
    async setUp(stage) {
      await stage.run('open-nested-sample');
      await stage.run('toggle-inspector-panel');
    },
  },
};
