import { Application, SystemClipboard, UploadPicker, UserError } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import {
  EditorSnip,
  ImageSnip,
  PlaceholderSnip,
  ShapeSnip,
  Snip,
  SnipKinds,
  StandardPasteboard,
  StandardText,
  StringSnip,
  TextEditor,
} from '../index.js';
import { boardWith, box, contentOf, orderOf, PNG, RichText } from '../testing/drawings.js';
import { testApp } from '../testing/set-up.js';

class Gauge extends Snip {
  static kind = 'test:gauge';
  static defaults = { level: 0 };
  measure = () => ({ width: 10, height: 10 });
  paint() {}
}

const decode = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const encode = (json) => new TextEncoder().encode(JSON.stringify(json));

describe('a snip', () => {
  it('has one owner, even while it is deleted', () => {
    const [board, a] = boardWith('a');
    const text = new RichText({ app: board.app });
    expect(() => text.insertSnip(a)).toThrow('already has an owner');
    board.delete([a]);
    expect(() => text.insertSnip(a)).toThrow('already has an owner');
    expect([
      a.owner,
      a.update({ label: 'b' }),
      text.insertSnip(a.copy()),
      board.undo(),
      a.owner,
    ]).toEqual([null, false, true, true, board]);
  });

  it('is still free after a refused insertion', () => {
    const [[locked], [other], snip] = [boardWith(), boardWith(), new Gauge()];
    locked.lock();
    expect([locked.insert(snip), other.insert(snip)]).toEqual([false, true]);
  });

  it('must have a kind of its own, and data that is JSON', () => {
    const [board] = boardWith('a');
    expect(() => board.insert(new (class Star extends ShapeSnip {})())).toThrow(
      'both of the kind "mortise:shape"',
    );
    expect(() => new Gauge({ level: NaN })).toThrow('plain JSON');
    expect(() => new Gauge({ level: '1' })).toThrow('of type number');
  });

  it('is migrated from an earlier version', () => {
    const [board] = boardWith();
    board.insert(new Gauge({ level: 0.5 }));
    class Newer extends Gauge {
      static version = 2;
      static defaults = { percent: 0 };
      static migrate = ({ level }) => ({ percent: level * 100 });
    }
    const [later] = boardWith();
    later.app.get(SnipKinds).add(Newer);
    later.loadBytes(board.toBytes());
    expect(later.snips[0].data).toEqual({ percent: 50 });
  });
});

describe('an image', () => {
  it('is known by its bytes, and inserted through the picker', async () => {
    const text = new RichText();
    text.app.provide(UploadPicker, {
      choose: (_, receive) => receive([new File([PNG], 'dots.jpg')]),
    });
    text.runCommand('insert-image');
    await text.app.idle();
    expect(text.getSnips()[0].snip.data).toMatchObject({
      width: 2,
      height: 1,
      description: 'dots',
      source: expect.stringMatching(/^data:image\/png/),
    });
  });

  it('is inserted through the picker onto a pasteboard too', async () => {
    const [board] = boardWith();
    board.app.provide(UploadPicker, {
      choose: (_, receive) => receive([new File([PNG], 'a.png'), new File([PNG], 'b.png')]),
    });
    board.runCommand('insert-image');
    await board.app.idle();
    expect(board.selection.map((snip) => [snip.describe(), board.getBounds(snip).x])).toEqual([
      ['Image: a', 0],
      ['Image: b', 22],
    ]);
  });

  it('is refused if it is no image, too large, or a link', async () => {
    const bomb = PNG.map((byte, at) => (at === 17 || at === 21 ? 1 : byte));
    await expect(ImageSnip.from(new File(['<svg/>'], 'a.png'))).rejects.toThrow(
      '“a.png” cannot be inserted. It is not a PNG',
    );
    await expect(ImageSnip.from(new Blob([bomb]))).rejects.toThrow('64 million pixels');
    await expect(ImageSnip.from(new Blob([new Uint8Array(17 << 20)]))).rejects.toThrow('16 MB');
    for (const source of ['https://example.com/a.png', 'data:image/svg+xml;base64,AAAA', '']) {
      expect(() => new ImageSnip({ source })).toThrow('data: URL');
    }
  });
});

describe('a box', () => {
  it('refuses a cycle, a second holder, another application and too great a depth', () => {
    const [board] = boardWith();
    const { app } = board;
    let inner = board;
    const deepen = () => {
      const snip = box(app);
      inner.insert(snip);
      inner = snip.editor;
    };
    deepen();
    expect(() => inner.insert(new EditorSnip({ editor: board }))).toThrow('inside itself');
    expect(() => new EditorSnip({ editor: inner })).toThrow('already held');
    expect(() => inner.insert(new EditorSnip({ editor: new TextEditor() }))).toThrow('application');
    for (let depth = 2; depth <= 32; depth++) deepen();
    expect(deepen).toThrow('more than 32 deep');
    const saved = decode(board.toBytes());
    expect(board.loadBytes(encode(saved))).toBe(true);
    const [item] = saved.parts[1].snips;
    const deeper = {
      ...item,
      snip: { ...item.snip, editor: { kind: 'pasteboard', parts: saved.parts } },
    };
    expect(() =>
      board.loadBytes(encode({ ...saved, parts: [saved.parts[0], { snips: [deeper] }] })),
    ).toThrow('more than 32 deep');
  });

  it('takes the caret, gives it back, and leads undo to where the edit was', () => {
    const text = new RichText({ text: 'ab' });
    text.setSelection(1);
    text.runCommand('insert-pasteboard-box');
    const board = text.activeEditor;
    board.runCommand('insert-text-box');
    const inner = text.activeEditor;
    inner.insert('x');
    expect([
      inner.parent,
      inner.commands.describe('save-file')?.label,
      inner.commands.describe('zoom-in'),
    ]).toEqual([board, 'Save', null]);
    inner.runCommand('leave-box');
    board.runCommand('leave-box');
    expect([text.activeEditor, text.getSelection()]).toEqual([text, { from: 2, to: 2 }]);
    text.undo();
    expect([text.activeEditor, inner.getText()]).toEqual([inner, '']);
    inner.undo();
    expect([text.activeEditor, inner.isLocked, inner.insert('lost')]).toEqual([board, true, false]);
  });

  it('goes along when CodeMirror moves its character', () => {
    const text = new RichText({ text: 'ab' });
    const snip = box(text.app, 'in');
    text.insertSnip(snip, { position: 0, width: 99 });
    text.dispatch({
      changes: [
        { from: 0, to: 2 },
        { from: 3, insert: '\uFFFCa' },
      ],
      userEvent: 'move.drop',
    });
    expect([text.getSnips(), snip.editor.parent]).toEqual([
      [{ snip, position: 1, width: 99 }],
      text,
    ]);
    text.undo();
    expect(text.locateSnip(snip).position).toBe(0);
  });
});

describe('searching', () => {
  function nested() {
    const text = new RichText({ text: 'cat one cat' });
    const [drawing, inner, label] = [
      box(text.app),
      box(text.app, 'a cat'),
      new ShapeSnip({ label: 'cat cat' }),
    ];
    drawing.editor.insertAll([{ snip: label }, { snip: inner }]);
    text.insertSnip(drawing, { position: 4 });
    text.searchQuery = { text: 'cat' };
    return { text, drawing, inner, label };
  }

  it('goes through boxes and labels in order, either way', () => {
    const { text, drawing, inner } = nested();
    const visit = (direction) => (
      text.find({ direction }),
      [text.searchStatus.current, text.activeEditor]
    );
    const editors = [text, drawing.editor, drawing.editor, inner.editor, text];
    for (const [index, editor] of editors.entries())
      expect(visit('forward')).toEqual([index + 1, editor]);
    expect(visit('backward')).toEqual([4, inner.editor]);
    expect(inner.editor.getSelection()).toEqual({ from: 2, to: 5 });
  });

  it('replaces at every depth as one step, and sees the ends of lines where they are', () => {
    const { text, inner, label } = nested();
    const all = () => [text.getText(), label.toText(), inner.toText()];
    expect([text.replaceAll('tiger'), all()]).toEqual([
      5,
      ['tiger \uFFFCone tiger', 'tiger tiger', 'a tiger'],
    ]);
    text.undo();
    text.searchQuery = { text: '^', isRegExp: true };
    expect([text.replaceAll('>'), all()]).toEqual([
      3,
      ['>cat \uFFFCone cat', '>cat cat', '>a cat'],
    ]);
  });
});

describe('the clipboard', () => {
  /** Pastes in another application, as in another tab. */
  async function carry(from, Class) {
    from.runCommand('select-all');
    await from.runCommand('copy');
    const to = new Class({ app: new Application({ name: 'Other' }) });
    await to.app
      .get(SystemClipboard)
      .write(JSON.parse(JSON.stringify(await from.app.get(SystemClipboard).read())));
    await to.runCommand('paste');
    return to;
  }

  it('takes one snip into a text as it is, and several in a box', async () => {
    const one = await carry(boardWith('a')[0], RichText);
    expect(one.getSnips()).toMatchObject([
      { snip: { data: { label: 'a' } }, width: 100, height: 50 },
    ]);
    expect(orderOf(await carry(one, StandardPasteboard))).toBe('a');
    const several = await carry(boardWith('ab')[0], RichText);
    expect(orderOf(several.getSnips()[0].snip.editor)).toBe('ab');
    expect((await carry(several, StandardText)).getText()).toBe('a\nb');
  });

  it('takes plain text onto a pasteboard as a string, and styled text as a box', async () => {
    const text = new RichText({ text: 'words' });
    expect((await carry(text, StandardPasteboard)).snips[0]).toBeInstanceOf(StringSnip);
    text.changeStyle({ bold: true });
    expect(
      (await carry(text, StandardPasteboard)).snips[0].editor.getStyleRuns({ from: 0, to: 5 })[0]
        .style.bold,
    ).toBe(true);
    expect(contentOf(await carry(text, RichText))).toEqual(contentOf(text));
  });

  it('never hides one paste under another', async () => {
    const [board] = boardWith('a');
    await carry(board, StandardText);
    await board.runCommand('paste');
    await board.runCommand('paste');
    expect(board.snips.map((snip) => board.getBounds(snip).x)).toEqual([0, 20, 40]);
  });

  it('refuses damaged snips, and falls back on the text for data that it does not know', () => {
    const [board] = boardWith();
    expect(() =>
      board.insertClipping({ text: 't', data: { version: 1, snips: [{ snip: {} }] } }),
    ).toThrow(UserError);
    board.insertClipping({ text: 't', data: { version: 2, snips: [] } });
    expect(orderOf(board)).toBe('t');
  });
});

describe('the document format', () => {
  it('reads version 1', () => {
    const parts = [
      { version: 1, format: { encoding: 'utf-8', hasBom: false, lineEnd: '\n' } },
      {
        text: 'a\uFFFC',
        runs: [
          [
            'mortise:snip',
            1,
            2,
            {
              snip: { kind: 'mortise:string', version: 1, id: 's', data: { text: 'b' } },
              width: 'fill',
            },
          ],
        ],
      },
    ];
    const snip = {
      kind: 'mortise:box',
      version: 1,
      id: 'b',
      data: {},
      editor: { kind: 'text', parts },
    };
    const [board] = boardWith();
    board.loadBytes(
      encode({
        format: 'mortise-document',
        version: 1,
        kind: 'pasteboard',
        parts: [{ version: 1 }, { snips: [{ snip, x: 1, y: 2, width: 90, height: 40, z: 1 }] }],
      }),
    );
    expect(board.toOutline()).toBe('Text box (90 × 40 at 1, 2)\n  a[Text: b]');
  });

  it.each([
    { kind: 'acme:other' },
    { version: 99 },
    { kind: 'mortise:box', editor: { kind: 'spreadsheet', parts: [{ cells: [1] }] } },
  ])('keeps an unknown snip %# whole through a move, a copy and a save', (difference) => {
    const [board] = boardWith('a');
    const saved = decode(board.toBytes());
    const original = Object.assign(saved.parts[1].snips[0].snip, difference, {
      extra: [{ deep: null }],
    });
    board.loadBytes(encode(saved));
    expect(board.snips[0]).toBeInstanceOf(PlaceholderSnip);
    board.runCommand('select-all');
    board.runCommand('set-fill', 'red');
    board.runCommand('nudge', 'right');
    board.runCommand('duplicate');
    expect(decode(board.toBytes()).parts[1].snips.map(({ snip }) => snip)).toEqual([
      original,
      { ...original, id: board.snips[1].id },
    ]);
  });

  it.each([
    [(json) => (json.version = 2), 'newer version'],
    [(json) => (json.parts[0].version = 3), 'newer version'],
    [(json) => (json.kind = 'text'), 'holds a text'],
    [(json) => delete json.parts[1].snips, 'lacks its snips'],
    [(json) => (json.parts[1].snips[0].x = 1e9), 'x must be a number'],
    [(json) => json.parts.push(json.parts[1]), 'is there twice'],
    [(json) => (json.parts[1].snips[0].snip.anchors = ['gone']), 'not on the pasteboard'],
    [(json) => (json.parts[1].snips[0].snip.data.fill = 'red;x:y'), 'not a colour'],
    [(json) => (json.parts[1].snips = Array(1_000_001).fill(0)), 'a million'],
    [
      (json) =>
        Object.assign(json.parts[1].snips[0].snip, {
          kind: 'x',
          more: JSON.parse('['.repeat(500) + ']'.repeat(500)),
        }),
      'too deeply',
    ],
  ])('refuses the bad file %# and keeps the document', (damage, message) => {
    const [board, a] = boardWith('a');
    const json = decode(board.toBytes());
    damage(json);
    expect(() => board.loadBytes(encode(json))).toThrow(
      expect.toSatisfy((error) => error instanceof UserError && error.message.includes(message)),
    );
    expect([board.snips, a.owner]).toEqual([[a], board]);
  });

  it('asks before a text with a box is saved plain, and then keeps the words', async () => {
    const { app, read, questions } = testApp('plain');
    const text = new RichText({ app, text: '<>' });
    text.insertSnip(box(app, 'inside'), { position: 1 });
    await text.saveFileAs('/a.txt');
    expect([await read('/a.txt'), questions.length]).toEqual(['<inside>', 1]);
    text.undo();
    expect(text.getSnips()).toHaveLength(1);
  });

  it('is read with its properties in any order, while other JSON stays text', () => {
    const [board] = boardWith('a');
    const { format, ...rest } = decode(board.toBytes());
    board.loadBytes(encode({ ...rest, format }));
    expect(orderOf(board)).toBe('a');
    const text = new RichText();
    text.loadBytes(encode({ version: 1, about: { format } }));
    expect(text.getText()).toBe('{"version":1,"about":{"format":"mortise-document"}}');
  });

  it('is not written if it would be too large to open', () => {
    const [board] = boardWith();
    board.takeSnapshot = () => ({ parts: Array(257).fill('x'.repeat(1 << 20)) });
    expect(() => board.toBytes()).toThrow('the limit is 256 MB');
  });

  it('gives a large snip a part of its own', () => {
    const text = new RichText();
    for (const length of [10, 100_000, 10]) text.insertSnip(box(text.app, 'x'.repeat(length)));
    expect(
      contentOf(text)
        .slice(1)
        .map(({ runs }) => runs.length),
    ).toEqual([1, 1, 1]);
  });
});
