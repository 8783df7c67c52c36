import { describe, expect, it } from 'vitest';
import { compose } from 'mortise/core';
import {
  BoxEditors,
  exportSvg,
  Keymapped,
  Pasteboard,
  ShapeSnip,
  StandardPasteboard,
} from 'mortise/editor';
import { listDiagrams, SubDiagrams, trailOf } from 'mortise/editor/diagram';
import { StandardDrawing } from 'mortise/editor/drawing';
import { Graph } from 'mortise/editor/graph';
import { boardWith, box, contentOf, drag, orderOf, RichText } from '../../testing/drawings.js';
import { testApp } from '../../testing/set-up.js';

const Plan = compose(StandardPasteboard, Graph, SubDiagrams);

function planWith(labels, Class = Plan) {
  const { app } = testApp();
  app.get(BoxEditors).add('pasteboard', compose(Pasteboard, Keymapped, Graph, SubDiagrams));
  return boardWith(labels, Class, app);
}

/** A plan whose first node holds a shape called "inner". */
function expanded() {
  const [board, a, b] = planWith('ab');
  const level = board.addSubDiagram(a);
  level.insert(new ShapeSnip({ label: 'inner' }));
  return { board, level, node: board.findSnip(a.id), b };
}

describe('a sub-diagram', () => {
  it('leaves its node the place, the edges and the selection that it had', () => {
    const [board, a, b] = planWith('ab');
    const edge = board.link(a, b);
    board.select([a]);
    const level = board.addSubDiagram(a);
    const node = board.findSnip(a.id);
    expect([node.editor, board.selection, board.getEdges(node)]).toEqual([level, [node], [edge]]);
    expect(board.getBounds(node)).toEqual({ x: 0, y: 0, width: 100, height: 50 });
    expect([orderOf(board), level.label]).toEqual(['ab', 'a']);
  });

  it("shares the document's history, which takes the caret to each step", () => {
    const { board, level } = expanded();
    board.undo();
    expect([level.snipCount, board.activeEditor]).toEqual([0, level]);
    board.undo();
    expect([listDiagrams(board), board.activeEditor]).toEqual([[board], board]);
    board.redo();
    board.redo();
    expect(orderOf(level)).toBe('inner');
  });

  it('is saved, and is made again from the stream of edits', () => {
    const [board, a] = planWith('a');
    const [replayed, loaded] = [1, 2].map(() => new Plan({ app: board.app }));
    replayed.loadSnapshot(contentOf(board));
    board.edited.listen(({ change, address }) => replayed.replayChange(change.toJSON(), address));
    const [level, inner] = [board.addSubDiagram(a), new ShapeSnip({ label: 'inner' })];
    level.insert(inner);
    level.addSubDiagram(inner).insert(new ShapeSnip({ label: 'deep' }));
    loaded.loadBytes(board.toBytes());
    for (const copy of [replayed, loaded])
      expect(listDiagrams(copy).map(orderOf)).toEqual(['a', 'inner', 'deep']);
    expect(trailOf(listDiagrams(loaded)[2])).toEqual(listDiagrams(loaded));
  });

  it('is copied and deleted with its node', () => {
    const { board, node } = expanded();
    board.insertClipping(board.getClipping([node]));
    board.runCommand('duplicate');
    expect(listDiagrams(board).slice(1).map(orderOf)).toEqual(['inner', 'inner', 'inner']);
    board.delete(board.snips);
    expect(listDiagrams(board)).toEqual([board]);
  });

  it('stays one when its node is pasted into a text', () => {
    const { board, node } = expanded();
    const text = new RichText({ app: board.app });
    text.insertClipping(board.getClipping([node]));
    expect(listDiagrams(text.nested[0]).map(orderOf)).toEqual(['a', 'inner']);
  });

  it('is removed in one step', () => {
    const { board, node, level } = expanded();
    board.select([node]);
    board.runCommand('remove-sub-diagram');
    expect(JSON.stringify(contentOf(board))).not.toMatch(/inner|isExpanded/);
    board.undo();
    expect(board.getSubDiagram(node)).toBe(level);
  });

  it('is searched, and printed while it has the caret', async () => {
    const { board, level } = expanded();
    const printed = () => board.toPrintout().runs[0].svg;
    expect(printed()).not.toContain('inner');
    board.searchQuery = { text: 'inner' };
    await board.find();
    expect(board.activeEditor).toBe(level);
    expect(printed()).toBe(exportSvg(level));
  });

  it('opens by its badge, in a locked document too, and not by Edit Item', () => {
    const { board, node, level } = expanded();
    board.select([node]);
    board.runCommand('edit-snip');
    expect(board.activeEditor).toBe(board);
    board.lock();
    drag(board, [[82, 50]]);
    expect(board.activeEditor).toBe(level);
    level.runCommand('leave-sub-diagram');
    expect([board.activeEditor, board.selection]).toEqual([board, [node]]);
  });

  it('stays with a shape that becomes a figure, and is not handed to a neighbour', () => {
    const [board, a] = planWith('a', SubDiagrams(StandardDrawing));
    board.addSubDiagram(a).insert(new ShapeSnip({ label: 'inner' }));
    board.select(board.snips);
    board.runCommand('set-shape', 'database');
    expect(board.findSnip(a.id).data.shape).toBe('database');
    expect(board.runCommand('add-neighbor', 'down')).toBe(true);
    expect(board.nested.map(orderOf)).toEqual(['inner']);
    while (board.undo());
    while (board.redo());
    expect(listDiagrams(board).slice(1).map(orderOf)).toEqual(['inner']);
  });

  it('is refused to boxes, to edges and where the hook says so', () => {
    class Strict extends Plan {
      getSubDiagramKind(node) {
        return { a: null, b: 'unknown' }[node.toText()];
      }
    }
    const [board, a, b] = planWith('ab', Strict);
    const [edge, nested] = [board.link(a, b), box(board.app)];
    board.insert(nested);
    expect([a, edge, nested].map((snip) => board.addSubDiagram(snip))).toEqual([null, null, null]);
    expect(() => board.addSubDiagram(b)).toThrow('no pasteboard of the kind "unknown"');
  });
});
