import { expect } from 'chai';
import { compose } from 'mortise/core';
import { defineFormat, Formats, ShapeSnip, StandardPasteboard, TextEditor } from 'mortise/editor';
import { Graph } from 'mortise/editor/graph';
import { StandardPasteboardFrame, StandardTextFrame } from 'mortise/frame';
import { catchDownloads } from '../../testing/downloads.js';
import {
  activeFrame,
  readFile,
  restart,
  start,
  tabs,
  user,
  useTester,
} from '../../testing/running-app.js';

useTester();

// A file that is really dropped lies on the disk, where saving needs the browser's own prompt.
const { showOpenFilePicker } = window;
before(() => void delete window.showOpenFilePicker);
after(() => void (showOpenFilePicker && Object.assign(window, { showOpenFilePicker })));

class ChainFrame extends StandardPasteboardFrame {
  createEditor() {
    return new (compose(StandardPasteboard, Graph))({ app: this.app });
  }
}

/** Each holds a list of words: as lines, or as shapes that are linked one to the next. */
const EDITORS = {
  text: {
    frame: StandardTextFrame,
    editor: TextEditor,
    add: (text, word) => text.insert(`${word}\n`, text.getText().length),
    list: (text) => text.getText().split('\n').slice(0, -1),
  },
  pasteboard: {
    frame: ChainFrame,
    editor: Graph,
    add(board, label) {
      const last = board.snips.findLast((snip) => snip instanceof ShapeSnip);
      const shape = new ShapeSnip({ label });
      board.insert(shape, { x: 100 * board.snipCount, y: 0 });
      if (last) board.link(last, shape);
    },
    list(board) {
      const edges = board.getEdges();
      return [edges[0].from, ...edges.map(({ to }) => to)].map(({ data }) => data.label);
    },
  },
};

const later =
  (work) =>
  async (...given) => {
    await new Promise(requestAnimationFrame);
    return work(...given);
  };

const TIMINGS = {
  'at once': (code) => code,
  later: ({ read, write }) => ({ read: later(read), write: later(write) }),
  'on demand': (code) => ({ load: later(() => code) }),
};

for (const [kind, { frame, editor, add, list }] of Object.entries(EDITORS)) {
  for (const [timing, declare] of Object.entries(TIMINGS)) {
    it(`takes a ${kind} through every file command, in a format that answers ${timing}`, async () => {
      const code = declare({
        read: (draft, { text }) => text.split(',').forEach((word) => add(draft, word)),
        write: (copy) => list(copy).join(),
      });
      const names = { name: 'words', label: 'Words', extensions: ['words'] };
      const prepare = (app) => app.get(Formats).add(defineFormat({ ...names, editor, ...code }));
      const state = () => [list(activeFrame().editor).join(), activeFrame().hasUnsavedWork()];
      const append = (word) => user.runOne(() => add(activeFrame().editor, word));
      await start({ frame, prepare });

      await user.dropFile({ role: 'tab' }, { name: 'a.words', content: 'a,b' });
      expect(state()).to.eql(['a,b', false]);

      await append('dropped');
      await user.menuSelect('File', 'Revert');
      await user.buttonPush('Revert');
      expect(state()).to.eql(['a,b', false]);

      await append('c');
      await restart({ frame, prepare });
      await user.buttonPush('Recover');
      expect(state()).to.eql(['a,b,c', true]);

      await user.menuSelect('File', 'Save');
      expect([await readFile('/a.words'), await readFile('/a.words~')]).to.eql(['a,b,c', 'a,b']);

      const [exported] = await catchDownloads(async () => {
        await user.menuSelect('File', 'Export…');
        await user.buttonPush('Export');
      });
      expect(exported).to.include({ name: 'a.words', text: 'a,b,c' });

      await user.menuSelect('File', 'Restore Backup…');
      await user.buttonPush('Restore');
      expect(state()).to.eql(['a,b', true]);

      await user.menuSelect('File', 'Save As…');
      await user.keystroke('Mod-a');
      await user.type('b.words\n');
      expect(await readFile('/b.words')).to.equal('a,b');

      await user.menuSelect('File', 'Open…');
      await user.doubleClick({ role: 'option', name: /^a\.words/ });
      expect([tabs(), ...state()]).to.eql([['b.words', 'a.words'], 'a,b,c', false]);
    });
  }
}
