import { Application, compose } from 'mortise/core';
import { defineFormat, Formats, ShapeSnip, StandardPasteboard, type Rect } from 'mortise/editor';
import { EdgeSnip, Graph, type EdgeData } from 'mortise/editor/graph';
import { launch, StandardPasteboardFrame } from 'mortise/frame';

class Network extends compose(StandardPasteboard, Graph) {}

interface NetworkFile {
  nodes: { at: Rect; data: Partial<ShapeSnip['data']> }[];
  links: { from: number; to: number; data?: Partial<EdgeData> }[];
}

const networkFormat = defineFormat({
  name: 'example:network',
  label: 'Network',
  extensions: ['network'],
  editor: Network,
  isDefault: true,

  read(board, { text }) {
    const file = JSON.parse(text) as NetworkFile;
    const nodes = file.nodes.map(({ at, data }) => {
      const node = new ShapeSnip(data);
      board.insert(node, at);
      return node;
    });
    for (const { from, to, data } of file.links) {
      const [start, end] = [nodes[from], nodes[to]];
      if (!start || !end) throw new Error(`The link from ${from} to ${to} lacks a node.`);
      board.link(start, end, data);
    }
  },

  write(board) {
    const nodes = board.snips.filter((snip) => snip instanceof ShapeSnip);
    const numbers = new Map(nodes.map(({ id }, index) => [id, index]));
    const file: NetworkFile = {
      nodes: nodes.map((node) => ({ at: board.getBounds(node), data: node.data })),
      links: board.getEdges().flatMap(({ anchors, data }) => {
        const [from, to] = anchors.map((id) => numbers.get(id));
        return from === undefined || to === undefined ? [] : { from, to, data };
      }),
    };
    return JSON.stringify(file, null, 2);
  },

  findLoss: (board) =>
    board.snips.some((snip) => !(snip instanceof ShapeSnip || snip instanceof EdgeSnip)) &&
    'Only shapes and their links are kept.',
});

class NetworkFrame extends StandardPasteboardFrame {
  override createEditor(): Network {
    return new Network({ app: this.app });
  }
}

const app = new Application({ name: 'Networks' });
app.get(Formats).add(networkFormat);
await launch(app, { frame: NetworkFrame, into: document.body });
