import { describe, expect, it } from 'vitest';
import { BoxEditors, Editor, EditorSnip, exportSvg, Pasteboard } from '../index.js';
import { Kinds } from '../snips/kinds.js';
import { RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

/** Neither a text nor a pasteboard. */
class Tally extends Editor {
  documentKind = 'tally';
  count = 0;

  constructor(options) {
    super(options, { showLocked() {}, repaint() {}, captureSelection() {} });
  }

  takeSnapshot() {
    return { size: 1, parts: [this.count] };
  }

  loadSnapshot([count]) {
    this.count = count;
    return true;
  }
}

const tallyKind = {
  label: 'Tally',
  usualSize: { width: 60, height: 40 },
  isFlowing: false,
  includes: (editor) => editor instanceof Tally,
  measure: ({ count }) => ({ width: 10 * count, height: 0 }),
  paint: (painter, { count }, rect) => painter.text('|'.repeat(count), rect, { size: 12 }),
  describe: ({ label, count }) => `${label} of ${count}`,
  toText: ({ count }) => String(count),
  paste(app, { data }) {
    if (!data?.tally) return null;
    const editor = Object.assign(new Tally({ app }), { count: data.tally });
    return { snip: new EditorSnip({ editor }), width: 'fill' };
  },
};

function appWithTallies() {
  const { app } = testApp();
  app.get(BoxEditors).add('tally', Tally);
  const kinds = app.get(Kinds);
  app.provide(Kinds, { ...kinds, editorKinds: [tallyKind, ...kinds.editorKinds] });
  return app;
}

describe('a third kind of editor', () => {
  const clipping = { text: '9', data: { tally: 9 } };

  it('cannot go in a box until it is registered', () => {
    expect(() => new EditorSnip({ editor: new Tally({}) })).toThrow('A box needs');
  });

  it('is pasted on a pasteboard, measured, painted and opened again', () => {
    const app = appWithTallies();
    const board = new Pasteboard({ app });
    expect(board.insertClipping(clipping)).toBe(true);
    const opened = new Pasteboard({ app });
    opened.loadBytes(board.toBytes());
    const [box] = opened.snips;
    expect(box.describe()).toBe('Tally of 9');
    expect(opened.getBounds(box)).toMatchObject({ width: 92, height: 40 });
    expect(exportSvg(opened)).toContain('>|||||||||<');
  });

  it('is pasted in a text', () => {
    const text = new RichText({ app: appWithTallies() });
    text.insertClipping(clipping);
    expect(text.getSnips().map(({ snip, width }) => [snip.toText(), width])).toEqual([
      ['9', 'fill'],
    ]);
  });
});
