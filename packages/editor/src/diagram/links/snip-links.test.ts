import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { exportSvg, ShapeSnip } from 'mortise/editor';
import { Hyperlinks } from 'mortise/editor/diagram';
import { boardWith, box, contentOf, drag } from '../../testing/drawings.js';
import { LinkedBoard, linkedApp, LinkedText, linksIn, span } from '../../testing/linked.js';

function setUp(labels = 'abc') {
  const made = linkedApp();
  const [board, ...snips] = boardWith(labels, LinkedBoard, made.app);
  return { ...made, board, snips, links: Hyperlinks.of(board) };
}

describe('links between snips', () => {
  it('are made in one step, and follow moves and relabelling', () => {
    const { board, links, snips } = setUp();
    const [a, b] = snips;
    const before = contentOf(board);
    links.set(a, b);
    board.undo();
    expect(contentOf(board)).toEqual(before);
    board.redo();
    board.moveTo(b, { x: 500, y: 500 });
    b.update({ label: 'far' });
    expect(linksIn(board)).toEqual(['a > far']);
  });

  it('lead from an edge to any depth, and back', () => {
    const { board, links, snips, app } = setUp();
    const [a, b, c] = snips;
    const [edge, level, note] = [board.link(a, b), board.addSubDiagram(c), box(app, 'one two')];
    level.insert(note);
    links.set(edge, span(note.editor, 'two'));
    board.select([edge]);
    board.runCommand('follow-link');
    expect([board.activeEditor, note.editor.getSelection()]).toEqual([
      note.editor,
      { from: 4, to: 7 },
    ]);
    note.editor.runCommand('go-back-from-link');
    expect([board.activeEditor, board.selection, links.canGoBack]).toEqual([board, [edge], false]);
  });

  it('break while their target is deleted, and say so', () => {
    const { board, links, snips, errors } = setUp();
    const [a, b] = snips;
    links.set(a, b);
    const whole = exportSvg(board, { snips: [a] });
    board.delete([b]);
    expect(exportSvg(board, { snips: [a] })).not.toBe(whole);
    links.follow(links.get(a));
    expect(errors.map(({ message }) => message)).toEqual([
      'What this link led to has been deleted.',
    ]);
    board.undo();
    expect(links.get(a)).toMatchObject({ target: b, isBroken: false });
  });

  it('are painted again when their target goes from another level', () => {
    const { board, links, snips } = setUp();
    const [level, inner] = [board.addSubDiagram(snips[2]), new ShapeSnip()];
    level.insert(inner);
    links.set(inner, snips[0]);
    exportSvg(level);
    const damage = vi.spyOn(level.content, 'damage');
    board.moveTo(snips[0], { x: 9, y: 9 });
    expect(damage).not.toHaveBeenCalled();
    board.delete([snips[0]]);
    expect(damage).toHaveBeenCalledWith(null);
  });

  it('follow a target that is cut and pasted, to another level too', () => {
    const { board, links, snips } = setUp();
    const [a, b, c] = snips;
    links.set(a, b);
    const [level, clipping] = [board.addSubDiagram(c), board.getClipping([b])];
    board.delete([b]);
    level.insertClipping(clipping);
    board.insertClipping(clipping);
    expect(links.get(a).target).toBe(level.snips[0]);
  });

  it('join copies to each other, and to the originals that were not copied', () => {
    const { board, links, snips } = setUp();
    const [a, b, c] = snips;
    const [level, inner] = [board.addSubDiagram(a), new ShapeSnip({ label: 'inner' })];
    const node = board.findSnip(a.id);
    level.insert(inner);
    links.set(inner, b);
    links.set(b, inner);
    links.set(node, c);
    board.select([node, b]);
    const before = contentOf(board);
    board.runCommand('duplicate');
    const [newNode, newB] = board.selection;
    const [newInner] = newNode.editor.snips;
    const targets = [inner, b, newInner, newB, newNode].map((snip) => links.get(snip).target);
    expect(targets.map((it, index) => it === [b, inner, newB, newInner, c][index])).not.toContain(
      false,
    );
    board.undo();
    expect(contentOf(board)).toEqual(before);
  });

  it('survive the pasting of a lone snip into a text', () => {
    const { board, links, snips, app } = setUp();
    links.set(snips[0], 'https://example.org/');
    const text = new LinkedText({ app });
    text.insertClipping(board.getClipping([snips[0]]));
    expect(linksIn(text)).toEqual(['a > https://example.org/']);
  });

  it('have backlinks and orphans', () => {
    const { board, links, snips } = setUp('abcde');
    const [a, b, c, d, e] = snips;
    links.set([a, c], b);
    board.link(c, d);
    expect(links.findBacklinks([b]).map(({ source }) => source.id)).toEqual([a.id, c.id]);
    expect(links.findOrphans().map(({ id }) => id)).toEqual([a.id, e.id]);
  });

  it('find their targets by words, the closest first', () => {
    const { links } = setUp(['It is saved', 'Saved twice', 'Lost', 'Saved']);
    const found = (query) => links.findTargets(query).map((end) => links.describe(end));
    expect(found(' saved')).toEqual(['Saved', 'Saved twice', 'It is saved']);
    expect(found('saved it')).toEqual(['It is saved']);
  });

  it('never share a target, and are the same after saving and after replaying', () => {
    const pick = (board, index) => board.snips[index % board.snipCount];
    const moves = {
      link: (board, one, other) => Hyperlinks.of(board).set(one, other),
      copy: (board, one, other) => board.insertClipping(board.getClipping([one, other])),
      sink: (board, one, other) => {
        const clipping = board.getClipping([other]);
        (board.getSubDiagram(one) ?? board.addSubDiagram(one)).insertClipping(clipping);
      },
      drop: (board, one) => board.snipCount > 1 && board.delete([one]),
      undo: (board) => board.undo(),
    };
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.nat(), fc.nat()));
    const check = fc.property(steps, (list) => {
      const { board, app, errors } = setUp();
      const [replayed, loaded] = [1, 2].map(() => new LinkedBoard({ app }));
      replayed.loadSnapshot(contentOf(board));
      board.edited.listen(({ change, address }) => replayed.replayChange(change.toJSON(), address));
      for (const [name, one, other] of list)
        moves[name](board, pick(board, one), pick(board, other));
      const names = JSON.stringify(contentOf(board)).match(/"target":"\w+"/g) ?? [];
      loaded.loadBytes(board.toBytes());
      expect([new Set(names).size, errors]).toEqual([names.length, []]);
      expect(contentOf(replayed)).toEqual(contentOf(board));
      expect(linksIn(loaded).sort()).toEqual(linksIn(board).sort());
    });
    fc.assert(check, { seed: 1, numRuns: 60, endOnFailure: true });
  });
});

describe('links to the web', () => {
  it('open when their badge is clicked, and not before', () => {
    const { board, snips, opened } = setUp();
    board.select([snips[1]]);
    board.runCommand('set-link', 'https://example.org/a?b#c');
    board.select([]);
    drag(board, [[250, 25]]);
    expect(opened).toEqual([]);
    drag(board, [[282, 0]]);
    expect(opened).toEqual(['https://example.org/a?b#c']);
  });

  it.each([
    'javascript:alert(1)',
    'data:text/html,x',
    'file:///notes.txt',
    '//example.org',
    ' https://example.org',
    'https://',
    'https://exa\u202Emple.org',
    '#',
  ])('refuse %j from a program, a file and the clipboard', (address) => {
    const { board, links, snips } = setUp();
    expect(() => links.set(snips[0], address)).toThrow('no http or https address');
    links.set(snips[0], 'http://example.org');
    const spoil = (json) => JSON.parse(JSON.stringify(json).replace('http://example.org', address));
    const before = contentOf(board);
    expect(() => board.loadSnapshot(spoil(before))).toThrow('http or https address');
    expect(() => board.insertClipping(spoil(board.getClipping(snips)))).toThrow('http or https');
    expect(contentOf(board)).toEqual(before);
  });
});
