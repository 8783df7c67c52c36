import { EditorState } from '@codemirror/state';
import { describe, expect, it } from 'vitest';
import { SystemClipboard } from 'mortise/core';
import { exportSvg, ShapeSnip, StandardText } from 'mortise/editor';
import { Hyperlinks, TextLinks } from 'mortise/editor/diagram';
import { box, contentOf } from '../../testing/drawings.js';
import { LinkedBoard, linkedApp, LinkedText, linksIn, span } from '../../testing/linked.js';
import { type } from '../../testing/set-up.js';

/** A text in which "below" links to "the end". */
function setUp() {
  const made = linkedApp();
  const text = new LinkedText({ app: made.app, text: 'See below.\nAt the end.' });
  const links = Hyperlinks.of(text);
  links.set(span(text, 'below'), span(text, 'the end'));
  const select = (words) => text.setSelection(span(text, words).from, span(text, words).to);
  return { ...made, text, links, select };
}

describe('links between spans', () => {
  it('take in what is typed within them, and not what is typed at their edges', () => {
    const { text } = setUp();
    for (const position of [21, 18, 14, 9, 6, 4]) {
      text.setSelection(position);
      type(text, '12');
    }
    expect(linksIn(text)).toEqual(['be12low > the 12end']);
  });

  it('outlive the replacing of their words', () => {
    const { text } = setUp();
    for (const [old, words] of Object.entries({ below: 'further on', 'the end': 'last' }))
      text.replace(span(text, old).from, span(text, old).to, words);
    expect(linksIn(text)).toEqual(['further on > last']);
  });

  it('break with the last character of their target, until that is undone', () => {
    const { text } = setUp();
    text.delete(14, 20);
    expect(linksIn(text)).toEqual(['below > d']);
    text.delete(14, 15);
    expect(linksIn(text)).toEqual(['below > Broken link']);
    text.undo();
    expect(linksIn(text)).toEqual(['below > d']);
  });

  it('follow a target that is cut and pasted into a box', () => {
    const { text, links, app } = setUp();
    const [slice, note] = [text.getSlice(span(text, 'the end')), box(app, '> ')];
    text.delete(14, 21);
    text.insertSnip(note, { position: 0 });
    note.editor.insertSlice(slice);
    expect(links.all[0].target).toMatchObject({ from: 2, to: 9 });
    expect(links.all[0].target.editor).toBe(note.editor);
  });

  it('join a copy to itself, though it touches the original', () => {
    const { text, links } = setUp();
    text.insertSlice(text.getSlice({ from: 0, to: 21 }), { range: { from: 21, to: 21 } });
    const places = links.all.map(({ target }) => [target.from, target.to]);
    expect(places).toEqual([
      [14, 21],
      [35, 42],
    ]);
  });

  it('join a copied drawing to the copy of the text around it', () => {
    const { text, links, app } = setUp();
    const [drawing, node] = [box(app), new ShapeSnip()];
    text.insertSnip(drawing, { position: 0 });
    drawing.editor.insert(node);
    links.set(span(text, 'See'), node);
    text.insertSlice(text.getSlice({ from: 0, to: 4 }), { range: { from: 0, to: 0 } });
    const [copy, original] = text.getSnips().map(({ snip }) => snip.editor.snips[0]);
    expect(links.all[0].target).toBe(copy);
    expect(links.all[1].target).toBe(original);
  });

  it('can lead to targets that overlap', () => {
    const { text, links } = setUp();
    links.set(span(text, 'See'), span(text, 'At the'));
    text.insert('h', 16);
    expect(linksIn(text)).toEqual(['See > At thhe', 'below > thhe end']);
    expect(links.findBacklinks([span(text, 'end')])).toHaveLength(1);
    links.set(span(text, 'See'), null);
    expect(links.findOrphans().map((end) => links.describe(end))).toEqual(['At thhe']);
  });

  it('come back to where they were followed from, wherever that has moved', () => {
    const { text, select } = setUp();
    select('lo');
    text.runCommand('follow-link');
    expect(text.getSelection()).toEqual({ from: 14, to: 21 });
    text.insert('Do ', 0);
    text.runCommand('go-back-from-link');
    expect(text.getSelection()).toEqual({ from: 7, to: 12 });
  });

  it('are copied, pasted and removed by commands', async () => {
    const { text, select, app } = setUp();
    text.setSelection(12);
    await text.runCommand('copy-link');
    select('See');
    await text.runCommand('paste-link');
    await app.get(SystemClipboard).write({ text: 'https://example.org/\n' });
    text.setSelection(text.length);
    await text.runCommand('paste-link');
    text.setSelection(6);
    text.runCommand('remove-link');
    expect(linksIn(text)).toEqual([
      'See > At the end.',
      'https://example.org/ > https://example.org/',
    ]);
    await app.get(SystemClipboard).write({ text: 'javascript:alert(1)' });
    await expect(text.runCommand('paste-link')).rejects.toThrow('no http or https address');
  });

  it('are saved, and are not lost to a text that saves only plain text', () => {
    const { text, app } = setUp();
    const [loaded, plain] = [new LinkedText({ app }), new (TextLinks(StandardText))({ app })];
    loaded.loadBytes(text.toBytes());
    plain.loadSnapshot(contentOf(text));
    expect(linksIn(loaded)).toEqual(['below > the end']);
    expect(() => plain.toBytes()).toThrow('Remove its links first');
  });

  it('refuse other addresses from a file and from the clipboard', () => {
    const { text } = setUp();
    const spoil = (json) => JSON.parse(JSON.stringify(json).replace(/#\w+/, 'javascript:alert(1)'));
    const slice = spoil(text.getSlice(span(text, 'below')));
    expect(() => text.loadSnapshot(spoil(contentOf(text)))).toThrow('no http or https address');
    expect(() => text.insertSlice(slice)).toThrow('no http or https address');
    expect(linksIn(text)).toEqual(['below > the end']);
  });

  it('leave code marked as code on paper', () => {
    const { text } = setUp();
    text.addExtension(EditorState.languageData.of(() => [{ commentTokens: { line: ';' } }]));
    expect(text.toPrintout().isCode).toBe(true);
  });

  it('are underlined on paper, and in a painted box', () => {
    const { text, links, app } = setUp();
    text.changeStyle({ bold: true }, { from: 0, to: 6 });
    const lined = text.toPrintout().runs.filter(({ css }) => css.includes('underline'));
    expect(lined.map(({ from, to, css }) => [from, to, css.includes('font-weight')])).toEqual([
      [4, 6, true],
      [6, 9, false],
    ]);
    const [board, note] = [new LinkedBoard({ app }), box(app, 'one two')];
    board.insert(note);
    expect(exportSvg(board)).not.toContain('<polyline');
    Hyperlinks.of(board).set(span(note.editor, 'two'), links.all[0].address);
    expect(exportSvg(board)).toContain('<polyline');
  });
});
