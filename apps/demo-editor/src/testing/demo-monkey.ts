import { Platform } from 'mortise/core';
import type { MonkeyOptions } from 'mortise/test-harness/monkey';
import { drawingMoves } from './drawing-moves.js';
import { demoInvariants } from './invariants.js';
import { RESTART_KEYS, RestartingDemo } from './restarts.js';

let demo: RestartingDemo;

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
    demo = await RestartingDemo.start();
    return () => demo.remove();
  },
  invariants: {
    'a reload or a crash loses nothing': (user) => demo.restartIfWanted(user),
    ...demoInvariants(() => demo.app),
  },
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
    'Mod-k',
    'Alt-Enter',
  ],
  texts: ['notes.txt'],
  moves: {
    frameKey: {
      weight: 3,
      choose({ random }) {
        const modifiers = demo.app.get(Platform) === 'mac' ? 'Ctrl-Meta' : 'Alt';
        return { name: 'keystroke', args: [`${modifiers}-${random.pick(['n', 'w'])}`] };
      },
    },
    restart: {
      weight: 1,
      choose: ({ random, see }) =>
        see('dialog').length > 0
          ? undefined
          : { name: 'keystroke', args: [random.pick(Object.values(RESTART_KEYS))] },
    },
    ...drawingMoves(1),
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

/** The same monkey, in a new drawing and with a taste for its tools. */
export const drawingMonkey: MonkeyOptions = {
  ...demoMonkey,
  async start(user) {
    const cleanUp = await demoMonkey.start(user);
    await user.menuSelect('File', 'New Drawing');
    return cleanUp;
  },
  moves: { restart: { ...demoMonkey.moves.restart, weight: 4 }, ...drawingMoves(8) },
};
