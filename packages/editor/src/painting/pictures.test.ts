import { describe, expect, it } from 'vitest';
import { exportSvg, ImageSnip, Snip } from '../index.js';
import { boardWith } from '../testing/drawings.js';
import { gifWithFrame, jpegWithFrame, sourceOf } from '../testing/false-headers.js';

const HUGE = { width: 30_000, height: 30_000 };
const SMALL = sourceOf(gifWithFrame({ width: 8000, height: 8000 }), 'gif');

describe.each([
  ['a GIF with a huge frame', 'gif', gifWithFrame(HUGE)],
  ['a GIF with a distant frame', 'gif', gifWithFrame({ x: 9000, y: 9000, width: 1, height: 1 })],
  ['a JPEG with a huge frame behind a false one', 'jpeg', jpegWithFrame(HUGE)],
])('%s', (_name, type, bytes) => {
  const source = sourceOf(bytes, type);

  it('is refused as a file, as a new snip and as a change', async () => {
    await expect(ImageSnip.from(new Blob([bytes]))).rejects.toThrow('64 million pixels');
    expect(() => new ImageSnip({ source })).toThrow('64 million pixels');
    expect(() => new ImageSnip({ source: SMALL }).update({ source })).toThrow('64 million pixels');
  });

  it('is left out of an export by a snip that has not checked it', async () => {
    class Badge extends Snip {
      static kind = 'test:badge';
      measure = () => ({ width: 10, height: 10 });
      paint(painter, place) {
        for (const each of [source, SMALL]) painter.image({ source: each }, place);
      }
    }
    const [board] = boardWith();
    board.insert(new Badge());
    expect((await exportSvg(board)).match(/data:[^"]*/g)).toEqual([SMALL]);
  });

  it('does not keep its document from opening, and is saved as it was', () => {
    const [board] = boardWith();
    board.insert(new ImageSnip({ source: SMALL }));
    const stored = new TextDecoder().decode(board.toBytes()).replace(SMALL, source);
    board.loadBytes(new TextEncoder().encode(stored));
    expect(board.snips.map((snip) => snip instanceof ImageSnip)).toEqual([false]);
    expect(JSON.parse(new TextDecoder().decode(board.toBytes()))).toEqual(JSON.parse(stored));
  });
});
