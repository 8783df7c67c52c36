import { Application, compose } from 'mortise/core';
import { ShapeSnip, SnipKinds, StandardPasteboard } from 'mortise/editor';
import { CaptionedEdgeSnip, CustomEdges, EdgeSnip, Graph } from 'mortise/editor/graph';
import { launch, StandardPasteboardFrame } from 'mortise/frame';

interface PipeData {
  litres: number;
}

class Pipe extends CaptionedEdgeSnip<PipeData> {
  static override readonly kind = 'acme:pipe';
  static override readonly defaults = { ...EdgeSnip.defaults, stroke: 'blue', litres: 5 };

  get caption(): string {
    return `${this.data.label} ${this.data.litres} l/s`.trim();
  }
}

class Plant extends compose(StandardPasteboard, Graph, CustomEdges) {
  override chooseEdgeKind(): typeof Pipe {
    return Pipe;
  }

  widenPipes(): void {
    const pipes = this.selection.filter((snip) => snip instanceof Pipe);
    this.editSequence(() => pipes.forEach((pipe) => pipe.update({ litres: 2 * pipe.data.litres })));
  }
}

class PlantFrame extends StandardPasteboardFrame {
  override createEditor(): Plant {
    const plant = new Plant({ app: this.app });
    plant.commands.add({ 'widen-pipes': { label: 'Widen Pipes', run: () => plant.widenPipes() } });
    plant.keymap.bind('F7', 'widen-pipes');
    plant.insert(new ShapeSnip({ label: 'Well' }), { x: 40, y: 120 });
    plant.insert(new ShapeSnip({ label: 'Tank' }), { x: 360, y: 120 });
    return plant;
  }
}

const app = new Application({ name: 'Plant' });
app.get(SnipKinds).add(Pipe); // before any file is opened
await launch(app, { frame: PlantFrame, into: document.body });
