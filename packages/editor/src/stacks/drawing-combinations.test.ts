import { compose } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { Hyperlinks, SnipLinks, SubDiagrams } from '../diagram.js';
import { StandardDrawing } from '../drawing.js';
import { EdgeSnip } from '../graph.js';
import { claimRecoverable, StandardText, RichSaving } from '../index.js';
import { afterCrash } from '../testing/crash.js';
import { planWith } from '../testing/diagrams.js';
import { boardWith, box, contentOf, RichText } from '../testing/drawings.js';
import { linkedApp, LinkedText, linksIn, span } from '../testing/linked.js';
import { testApp } from '../testing/set-up.js';

const Drawing = compose(StandardDrawing, SubDiagrams, SnipLinks);

function setUp(labels) {
  const { app, errors } = testApp();
  const [board, ...snips] = boardWith(labels, Drawing, app);
  return { board, snips, errors };
}

describe('a snip that makes way for another', () => {
  it('hands on the keys that a newer version has stored', () => {
    const { board, snips } = setUp('ab');
    board.insert(new EdgeSnip({ anchors: snips.map(({ id }) => id) }));
    const parts = contentOf(board);
    for (const placed of parts[1].snips)
      placed.layer = placed.snip.author = placed.snip.data.mood = 'kept';
    board.loadSnapshot(parts);
    board.addSubDiagram(board.snips[0]);
    board.select(board.snips);
    board.runCommand('toggle-label-bold');
    board.runCommand('set-route', 'elbow');
    expect(
      contentOf(board)[1].snips.map(({ layer, snip }) => [
        snip.kind,
        [layer, snip.author, snip.data.mood].join(),
      ]),
    ).toEqual(['figure', 'figure', 'connector'].map((it) => [`mortise:${it}`, 'kept,kept,kept']));
  });
});

describe('a locked snip', () => {
  it('can be the target of a link', () => {
    const { board, snips, errors } = setUp('ab');
    const [a, b] = snips;
    const links = Hyperlinks.of(board);
    board.setSnipsLocked([b], true);
    board.commands.add({ 'link-up': { run: () => links.set([a], b) } });
    board.runCommand('link-up');
    expect([links.all.map((link) => links.describe(link)), errors]).toEqual([['b'], []]);
  });

  it('makes room at its port for another connector', () => {
    const { board, snips, errors } = setUp('abc');
    const [a, b, c] = snips;
    const startPort = { x: 1, y: 0.5 };
    const locked = board.connect({ from: a, to: b }, { startPort });
    board.setSnipsLocked([locked], true);
    board.commands.add({
      join: { run: () => void board.connect({ from: a, to: c }, { startPort }) },
    });
    board.runCommand('join');
    expect(errors).toEqual([]);
    expect(new Set(board.getEdges(a).map(({ data }) => data.startShift)).size).toBe(2);
  });

  it('still shows what the other images of its object do', () => {
    const { plan, model, a } = planWith();
    const [free, locked] = [a.images[0], model.addImage(a)];
    plan.setSnipsLocked([locked], true);
    plan.commands.add({ rename: { run: () => free.update({ [free.textKey]: 'x' }) } });
    plan.runCommand('rename');
    expect([free.data.label, locked.data.label]).toEqual(['x (1)', 'x (1)']);
  });
});

describe('the sub-diagram of a typed diagram', () => {
  it('passes Save, Revert and Find Next up to its document', async () => {
    const { plan, a, b } = planWith();
    const inner = plan.addSubDiagram(a.images[0]);
    await plan.saveFileAs('/plan.mdraw');
    inner.model.addNode('task', { name: 'within' });
    expect(inner.commands.describe('revert-file').isEnabled).toBe(true);
    await inner.runCommand('save-file');
    expect([plan.isModified, inner.path]).toEqual([false, null]);
    plan.searchQuery = { text: 'b' };
    await plan.app.idle();
    await inner.runCommand('find-again');
    expect(plan.selection).toEqual(b.images);
  });

  it('is not recovered as a document of its own once its node is deleted', async () => {
    const { app, errors } = testApp();
    const { plan, a } = planWith({ app });
    const inner = plan.addSubDiagram(a.images[0]);
    inner.model.addNode('task', { name: 'within' });
    plan.delete(a.images);
    plan.undo();
    plan.redo();
    inner.markSaved(null);
    await Promise.all([plan.autosave(), inner.autosave()]);
    expect([(await claimRecoverable(await afterCrash(app))).length, errors]).toEqual([1, []]);
  });
});

describe('a text without TextLinks', () => {
  function linked() {
    const text = new LinkedText({ app: linkedApp().app, text: 'See below. The end.' });
    Hyperlinks.of(text).set(span(text, 'below'), span(text, 'end'));
    return text;
  }

  it.each([RichText, RichSaving(StandardText)])(
    'opens a file with links and keeps them',
    (Text) => {
      const text = linked();
      const plain = new Text({ app: testApp().app });
      plain.loadBytes(text.toBytes());
      plain.insert('Do ', 0);
      text.loadBytes(plain.toBytes());
      expect([text.getText(), linksIn(text)]).toEqual(['Do See below. The end.', ['below > end']]);
    },
  );

  it('keeps them in a box', () => {
    const text = linked();
    const { editor } = box(testApp().app, '');
    editor.loadSnapshot(text.takeSnapshot().parts);
    expect(contentOf(editor)).toEqual(contentOf(text));
  });

  it('takes none from the clipboard, as it could not show them', async () => {
    const text = linked();
    text.setSelection(0, text.length);
    const plain = new RichText({ app: text.app });
    await text.runCommand('copy');
    await plain.runCommand('paste');
    expect([plain.getText(), plain.hasRichContent]).toEqual([text.getText(), false]);
  });
});
