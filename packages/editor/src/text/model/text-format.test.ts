import fc from 'fast-check';
import { TextEditor } from 'mortise/editor';
import { describe, expect, it } from 'vitest';

const bytesOf = (editor) => Buffer.from(editor.toBytes()).toString('latin1');
const throughJSON = (value) => JSON.parse(JSON.stringify(value));

function open(bytes, options, editor = new TextEditor()) {
  editor.loadBytes(Buffer.from(bytes, 'latin1'), options);
  return editor;
}

describe("a text's format", () => {
  it('changes only the bytes of each edit, and gets the others back by undo', () => {
    const unit = fc.constantFrom('a', '\n', '\r\n', '\x87\x90', '\x81\xe0');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', 'x', '\n')));
    fc.assert(
      fc.property(fc.array(unit), edits, (units, steps) => {
        const editor = open(units.join(''), { encoding: 'shift_jis' });
        const expected = [...units];
        for (const [place, count, text] of steps) {
          const from = place % (editor.length + 1);
          editor.replace(from, Math.min(from + count, editor.length), text);
          expected.splice(
            from,
            count,
            ...(text ? [text.replace('\n', editor.format.lineEnd)] : []),
          );
          expect(bytesOf(editor)).toBe(expected.join(''));
        }
        while (editor.undo());
        expect(bytesOf(editor)).toBe(units.join(''));
      }),
      { seed: 1 },
    );
  });

  it('does not lose a line when an edit brings a CR and an LF together', () => {
    const editor = open('a\rb\nc\n');
    editor.delete(2, 3);
    expect(open(bytesOf(editor)).getText()).toBe('a\n\nc\n');
  });

  it('converts as an edit that can be undone and repeated from JSON', () => {
    const original = 'caf\xe9\r\nb\nc\r\n';
    const [editor, copy] = [open(original), open(original)];
    editor.edited.listen(({ change }) => copy.applyChange(copy.readChange(throughJSON(change))));
    expect([editor.hasMixedLineEnds, editor.isModified]).toEqual([true, false]);
    editor.convert({ encoding: 'utf-8', hasBom: true, lineEnd: '\r\n' });
    expect([editor.hasMixedLineEnds, editor.isModified]).toEqual([false, true]);
    expect(bytesOf(copy)).toBe('\xef\xbb\xbfcaf\xc3\xa9\r\nb\r\nc\r\n');
    editor.undo();
    expect([bytesOf(copy), copy.format.isGuess, editor.isModified]).toEqual([
      original,
      true,
      false,
    ]);
  });

  it('stops being mixed when the last odd line end is deleted', () => {
    const editor = open('a\r\nb\nc\n');
    editor.delete(1, 2);
    expect(editor.hasMixedLineEnds).toBe(false);
    editor.convert({ lineEnd: '\n' });
    editor.undo();
    expect(editor.isModified).toBe(false);
  });

  it('refuses a conversion that would lose something', () => {
    const editor = new TextEditor({ text: 'Ж' });
    expect(() => editor.convert({ encoding: 'latin1' })).toThrow('Windows-1252 has no “Ж”');
    expect(editor.isModified).toBe(false);
    const damaged = open('a\n\xff', { encoding: 'utf-8' });
    expect(() => damaged.convert({ encoding: 'utf-16le' })).toThrow('Line 2 holds a byte');
    const cut = [...Array(20).fill([0x82, 0xa0]).flat(), 0x82];
    damaged.loadBytes(Uint8Array.from(cut), { encoding: 'shift_jis' });
    expect(() => damaged.convert({ encoding: 'utf-8' })).toThrow('a byte that is not Shift_JIS');
  });

  it('keeps the caret on its line when loading again', () => {
    const editor = open('one\ntwo\nthree');
    editor.setSelection(10);
    open('zero\none\ntwo\nthree', { keepSelection: true }, editor);
    expect(editor.getSelection().from).toBe(15);
    open('x', { keepSelection: true }, editor);
    expect(editor.getSelection().from).toBe(1);
  });
});

describe("a text's snapshot", () => {
  it('holds what the encoding lacks, and ignores later edits', () => {
    const editor = open('caf\xe9\r\nb\nc\r\n');
    editor.insert('Ж\uD800', 0);
    const { parts } = editor.takeSnapshot();
    editor.insert('later');
    const copy = new TextEditor();
    copy.loadSnapshot(throughJSON([...parts]));
    expect([copy.getText(0, 3), copy.format]).toEqual(['Ж\uD800c', editor.format]);
    copy.delete(0, 2);
    expect(bytesOf(copy)).toBe('caf\xe9\r\nb\nc\r\n');
  });

  it('comes in small parts, of which any prefix is sound, and keeps a long run whole', () => {
    const bytes = 'a\nb\r\n'.repeat(30_000);
    const ink = { name: 'ink', toJSON: (value) => value, fromJSON: (json) => ({ ...json }) };
    const [editor, copy] = [open(bytes), new TextEditor()];
    for (const each of [editor, copy]) each.addAttribute(ink);
    editor.setAttribute(ink, { from: 1, to: 100_000 }, { red: 1 });
    const parts = [...editor.takeSnapshot().parts];
    expect(Math.max(...parts.map((part) => JSON.stringify(part).length))).toBeLessThan(262_144);
    copy.loadSnapshot(parts);
    expect(bytesOf(copy) === bytes).toBe(true);
    expect(copy.getAttributeRuns(ink)).toEqual([{ from: 1, to: 100_000, value: { red: 1 } }]);
    copy.loadSnapshot(parts.slice(0, 3));
    expect(copy.length).toBeGreaterThan(0);
    expect(bytes.startsWith(bytesOf(copy))).toBe(true);
  }, 60_000);

  it('is refused whole if it cannot be read', () => {
    const editor = new TextEditor({ text: 'kept' });
    expect(() => editor.loadSnapshot([{ version: 2 }])).toThrow('not of version 1');
    expect(editor.getText()).toBe('kept');
  });
});
