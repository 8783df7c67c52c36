/**
 * The folders of each folder, from the bottom up. One may import only those before it.
 * @type {Record<string, string>}
 */
const ORDERS = {
  'core/src':
    'lifetime mixins application commands keymaps dialogs exit storage files encodings autosave plugins',
  'editor/src': 'base documents painting snips text pasteboard boxes search stacks diagram',
  'editor/src/documents': 'format files autosave declared',
  'editor/src/text': 'model view display editing styles coloring modes console scheme languages',
  'editor/src/pasteboard': 'model view graph arranging figures lines connectors',
  'editor/src/boxes': 'model view',
  'editor/src/diagram': 'badges sub-diagrams links types',
  'frame/src': 'ui base shell workspace side-bar inspector documents editing launch stacks',
  'frame/src/ui': 'controls dialogs panels tree',
  'frame/src/shell': 'menus toolbar palette help preferences',
  'frame/src/documents': 'transfer disk finder files recovery',
  'frame/src/editing': 'status text drawing links typed search printing',
  'cli/src': 'base create',
  'test-harness/src':
    'base dom input targets completion in-page actions tester monkey recorder native plugin playwright',
};

/** Each folder whose own folders form a stack, with their names from the bottom up. */
export const stacks = Object.entries(ORDERS).map(([parent, order]) => ({
  parent: `packages/${parent}`,
  folders: order.split(' '),
}));

const orderZones = stacks.flatMap(({ parent, folders }) =>
  folders.map((folder, index) => ({
    target: `${parent}/${folder}`,
    from: parent,
    // A feature loads its own rare parts through the one piece that it shares with its neighbours.
    except: [...folders.slice(0, index + 1), ...(parent.endsWith('/src') ? [] : ['on-demand.ts'])],
    message: `Imports point down the stack of ${parent}: ${folders.join(' < ')}.`,
  })),
);

/** The zones of `import-x/no-restricted-paths` that keep imports pointing down. */
export const stackZones = [
  ...orderZones,
  {
    target: 'packages/editor/src/pasteboard',
    from: 'packages/editor/src/text',
    message: 'Imports point down: the two kinds of editor stand side by side, and meet in boxes.',
  },
];

/** The files of `editor` that may import a view: views, and the features that give a model one. */
export const viewUsers = [
  'packages/editor/src/*.ts',
  'packages/editor/src/*/view/**',
  'packages/editor/src/text/!(model)/**',
  'packages/editor/src/boxes/*.ts',
];

/** The zone that keeps its other files from doing so. */
export const viewZone = {
  target: 'packages/editor/src',
  from: 'packages/editor/src/*/view/**',
  message: 'A model never imports a view.',
};
