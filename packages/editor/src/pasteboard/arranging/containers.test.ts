import { describe, expect, it } from 'vitest';
import { ContainerSnip, StandardDrawing } from '../../drawing.js';
import { boardWith, contentOf, drag, orderOf } from '../../testing/drawings.js';

/** A frame around a and b, with c outside. */
function framed(Board = StandardDrawing) {
  const [board, a, b, c] = boardWith('abc', Board);
  const frame = new ContainerSnip({ label: 'F' });
  board.insert(frame, { x: -20, y: -50, width: 360, height: 200 });
  return { board, a, b, c, frame };
}
const xs = (board, ...snips) => snips.map((snip) => board.getBounds(snip).x);

describe('a container', () => {
  it('takes in what it is drawn around, and goes behind that', () => {
    const { board, a, b, frame } = framed();
    expect([board.getContents(frame), orderOf(board)]).toEqual([[a, b], 'Fabc']);
    board.reorder([b], 'back');
    expect(orderOf(board)).toBe('Fbac');
  });

  it('is not put in another of its own size and place', () => {
    const { board, frame } = framed();
    const twin = new ContainerSnip();
    board.insert(twin, board.getBounds(frame));
    expect([frame, twin].map((each) => board.getContainer(each))).toEqual([null, null]);
  });

  it('is copied with thousands that a file has put in a circle', () => {
    const [board] = boardWith('', StandardDrawing);
    const snips = Array.from({ length: 2000 }, (_, z) => ({
      snip: { kind: ContainerSnip.kind, version: 1, id: `${z}`, data: {} },
      ...{ x: z * 200, y: 0, width: 100, height: 50, z },
      traits: { container: `${(z + 1) % 2000}` },
    }));
    board.loadSnapshot([{ version: 2 }, { snips }]);
    board.select(board.snips);
    board.runCommand('duplicate');
    expect(board.snipCount).toBe(4000);
  });

  it('is dragged by its name, with its contents, and a band inside it selects those', () => {
    const { board, a, b, c, frame } = framed();
    drag(board, [
      [150, 120],
      [90, 40],
    ]);
    expect(board.selection).toEqual([a]);
    drag(board, [
      [-80, 120],
      [90, 40],
    ]);
    expect(board.selection).toEqual([a]);
    const { shows } = drag(board, [
      [100, -40],
      [100, 460],
      [1100, 460],
    ]);
    expect([shows.length, xs(board, frame, a, b, c)]).toEqual([3, [980, 1000, 1200, 400]]);
  });

  it('carries when a program moves it, and takes in nothing that it is moved over', () => {
    const { board, a, b, c, frame } = framed();
    board.moveTo(frame, { x: 280, y: -50 });
    expect([xs(board, a, b, c), board.getContainer(c)]).toEqual([[300, 500, 400], null]);
  });

  it('gains and loses snips as they are moved and as it is resized', () => {
    const { board, a, b, c, frame } = framed();
    board.setBounds([
      [c, { x: 0, y: 80 }],
      [a, { x: 0, y: 500 }],
    ]);
    expect(board.getContents(frame)).toEqual([b, c]);
    board.resize(frame, { width: 150, height: 700 });
    expect([board.getContents(frame), xs(board, b)]).toEqual([[a, c], [200]]);
  });

  it('holds a group whole or not at all', () => {
    const { board, a, b, c, frame } = framed();
    board.group([b, c]);
    board.moveTo(c, { x: 210, y: 60 });
    expect(board.getContents(frame)).toEqual([a, b, c]);
    board.moveTo(c, { x: 900, y: 0 });
    expect(board.getContents(frame)).toEqual([a]);
  });

  it('nests, and is deleted, copied and restored with all that is in it', () => {
    const { board, a, b, c, frame } = framed();
    board.link(a, c);
    const outer = new ContainerSnip({ label: 'O' });
    board.insert(outer, { x: -50, y: -100, width: 420, height: 300 });
    expect([board.getContainer(frame), board.getContainer(b)]).toEqual([outer, frame]);
    const before = contentOf(board);
    board.delete([outer]);
    expect(board.snips).toEqual([c]);
    board.undo();
    expect(contentOf(board)).toEqual(before);
    board.select([outer]);
    board.runCommand('duplicate');
    const [copy, inner, ...rest] = board.selection;
    expect([board.getContents(copy), board.getContents(inner)]).toEqual([[inner], rest]);
    expect(board.getContents(frame)).toEqual([a, b]);
  });

  it('is put around the selection, and removed without its contents', () => {
    const { board, a, b, frame } = framed();
    board.select([a]);
    board.runCommand('frame-selection');
    const [inner] = board.selection;
    expect([board.getContainer(a), board.getContainer(inner)]).toEqual([inner, frame]);
    board.runCommand('remove-frame');
    expect([inner.owner, board.getContents(frame)]).toEqual([null, [a, b]]);
  });

  it('takes only what the hook allows', () => {
    const { board, b, frame } = framed(
      class extends StandardDrawing {
        canContain({ snip }) {
          return snip.toText() !== 'a';
        }
      },
    );
    expect(board.getContents(frame)).toEqual([b]);
  });

  it('carries what is locked', () => {
    const { board, a, frame } = framed();
    board.setSnipsLocked([a], true);
    board.select([frame]);
    board.runCommand('nudge', 'right');
    expect(xs(board, a)).toEqual([1]);
  });

  it('survives a file in which containers are missing or hold each other', () => {
    const { board, a } = framed();
    board.insert(new ContainerSnip({ label: 'G' }), { x: 900 });
    const parts = contentOf(board);
    const [f, first, , , g] = parts[1].snips;
    [f.traits, g.traits, first.traits] = [g.snip.id, f.snip.id, 'gone'].map((container) => ({
      container,
    }));
    board.loadSnapshot(parts);
    expect(board.getContainer(board.findSnip(a.id))).toBe(null);
    board.moveTo(board.findSnip(f.snip.id), { x: 0, y: 2000 });
    board.delete([board.findSnip(g.snip.id)]);
    expect(orderOf(board)).toBe('ac');
  });
});
