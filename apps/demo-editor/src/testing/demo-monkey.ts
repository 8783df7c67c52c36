import { Platform, type Application } from 'mortise/core';
import type { MonkeyOptions } from 'mortise/test-harness/monkey';
import { startDemo } from '../demo.js';
import { demoInvariants } from './invariants.js';

let app: Application;

const files = [
  { name: 'notes.txt', content: 'Milk\nEggs\n' },
  { name: 'windows.txt', content: '\uFEFFone\r\ntwo\r\n' },
  { name: 'long.txt', content: 'A line of text\n'.repeat(200) },
  { name: 'mixed.txt', content: 'one\r\ntwo\nthree\rfour' },
  { name: 'western.txt', content: new Uint8Array([99, 97, 102, 0xe9, 32, 0x80, 10]) },
  { name: 'code.rkt', content: '(define (f x)\n  [list "a" x])\n' },
  { name: 'empty', content: '' },
  { name: 'picture.png', content: new Uint8Array([137, 80, 78, 71, 0]) },
];

/** The monkey's set-up for the demo editor. A new feature adds its keys, moves and invariants. */
export const demoMonkey: MonkeyOptions = {
  async start() {
    const id = crypto.randomUUID();
    app = await startDemo({ into: document.body, id });
    return async () => {
      app.dispose();
      for (const { name } of await indexedDB.databases()) {
        if (name.includes(id)) indexedDB.deleteDatabase(name);
      }
    };
  },
  invariants: demoInvariants(() => app),
  avoid: [
    'Quit',
    /^Print/,
    // Their keys would no longer do what the moves expect.
    'Keys',
    'Key scheme',
    /^Command Palette/,
    'Search preferences',
    / Disk…$/,
    'Upload…',
    /^Download/,
    /^Export as/,
    'Image…',
    /system’s file dialogs/,
    /^Record Test/,
    'Emacs',
    'Mode',
    'Plain Text',
  ],
  keys: [
    'Mod-s',
    'Mod-Shift-s',
    'Mod-o',
    'F10',
    'F2',
    'Alt-ArrowUp',
    'Mod-f',
    'F3',
    'F6',
    'Mod-|',
    'Mod-b',
    'Mod-d',
    'Insert',
    'Mod-Enter',
  ],
  texts: ['notes.txt'],
  moves: {
    frameKey: {
      weight: 3,
      choose({ random }) {
        const modifiers = app.get(Platform) === 'mac' ? 'Ctrl-Meta' : 'Alt';
        return { name: 'keystroke', args: [`${modifiers}-${random.pick(['n', 'w'])}`] };
      },
    },
    draw: {
      weight: 8,
      choose({ random, see }) {
        const [found] = see('application');
        if (!found) return undefined;
        const target = { role: 'application', index: 0 };
        const spot = () => ({
          x: random.pick([20, 60, 110, 170]),
          y: random.pick([70, 110, 150, 200]),
        });
        return random.pick([
          { name: 'keystroke', args: [random.pick(['r Enter', 'o', 't', 'a', 'Mod-a a Enter'])] },
          { name: 'drag', args: [target, { from: spot(), to: spot() }] },
          { name: 'doubleClick', args: [target, { at: spot() }] },
        ]);
      },
    },
    boxes: {
      weight: 2,
      choose: ({ random }) => ({
        name: 'menuSelect',
        args: random.pick([
          ['File', 'New Drawing'],
          ['Insert', 'Text Box'],
          ['Insert', 'Pasteboard Box'],
        ]),
      }),
    },
    dropFile: {
      weight: 2,
      choose({ random, see }) {
        const [frame] = see('tabpanel');
        return (
          frame && { name: 'dropFile', args: [{ role: 'tabpanel', index: 0 }, random.pick(files)] }
        );
      },
    },
  },
};
