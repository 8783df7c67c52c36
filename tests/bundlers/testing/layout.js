import { compose } from 'mortise/core';
import { Pasteboard, ShapeSnip } from 'mortise/editor';
import { Graph } from 'mortise/editor/graph';

/** Lays out a chain, and tells how low its end lies and whether a worker gave the answer. */
globalThis.layOutChain = async () => {
  let isFromWorker = false;
  globalThis.Worker = class extends globalThis.Worker {
    constructor(...options) {
      super(...options);
      this.addEventListener('message', ({ data }) => (isFromWorker = typeof data === 'object'));
    }
  };
  const board = new (compose(Pasteboard, Graph))();
  const snips = Array.from({ length: 21 }, () => new ShapeSnip());
  board.insertAll(snips.map((snip) => ({ snip, width: 100, height: 44 })));
  for (const [index, snip] of snips.slice(1).entries()) board.link(snips[index], snip);
  await board.layOut();
  return { y: board.getBounds(snips[20]).y, isFromWorker };
};
