import { expect } from 'chai';
import { exportPng, Pasteboard, Snip } from 'mortise/editor';
import { gifWithFrame, jpegWithFrame, sourceOf, webpWithHeader } from '../testing/false-headers.js';
import { findFrameSize } from './picture-frames.js';

const SIZE = { width: 40, height: 20 };
const decodedSize = (bytes) =>
  createImageBitmap(new Blob([bytes])).then(
    ({ width, height }) => ({ width, height }),
    () => null,
  );
const pixelsOf = (size) => (size ? size.width * size.height : 0);

describe("the browser's decoder", () => {
  for (const [type, bytes] of [
    ['gif', gifWithFrame({ x: 39, y: 19, width: 1, height: 1 })],
    ['jpeg', jpegWithFrame(SIZE)],
  ]) {
    it(`finds no more in a ${type} than we do`, async () => {
      expect(findFrameSize(bytes, type)).to.eql(SIZE);
      expect(pixelsOf(await decodedSize(bytes))).to.be.at.most(pixelsOf(SIZE));
    });
  }

  for (const isAnimated of [false, true]) {
    it(`keeps ${isAnimated ? 'an animated' : 'a still'} WebP to its header`, async () => {
      expect(await decodedSize(webpWithHeader({ ...SIZE, isAnimated }))).to.eql(SIZE);
      const size = await decodedSize(webpWithHeader({ width: 1, height: 1, isAnimated }));
      expect(pixelsOf(size)).to.be.at.most(1);
    });
  }

  it('is never given a huge image, even by a snip that has not checked it', async () => {
    const pictures = [1, 30_000].map((side) => ({
      source: sourceOf(gifWithFrame({ width: side, height: side }), 'gif'),
    }));
    class Badge extends Snip {
      static kind = 'test:badge';
      measure = () => SIZE;
      paint(painter, place) {
        for (const picture of pictures) painter.image(picture, place);
      }
    }
    const board = new Pasteboard();
    board.insert(new Badge());
    const decode = window.createImageBitmap;
    let count = 0;
    window.createImageBitmap = (blob) => (count++, decode(blob));
    try {
      await exportPng(board);
    } finally {
      window.createImageBitmap = decode;
    }
    expect(count).to.equal(1);
  });
});
