import { compose } from 'mortise/core';
import { createSnipTool, StandardPasteboard, type EditorOptions, type Snip } from 'mortise/editor';
import { Graph, type Link } from 'mortise/editor/graph';
import { STAGE_TYPES, StageSnip, type StageData } from './stage-snip.js';

const TOOLS: Record<StageData['type'], { key: string; icon: string }> = {
  source: { key: 's', icon: 'M4 2h5l3 3v9H4zM6 8h4M6 11h4' },
  parser: { key: 'p', icon: 'M2 3h12v10H2zM2 7h12M7 3v10' },
  filter: { key: 'f', icon: 'M2 3h12L9.5 8.5V13l-3-1.5v-3z' },
  chart: { key: 'c', icon: 'M3 13V8M8 13V3M13 13V6' },
};

/** A drawing of stages, in which only arrows that make sense can be drawn. */
export class Pipeline extends compose(StandardPasteboard, Graph) {
  constructor(options: EditorOptions) {
    super(options);
    for (const shape of ['rectangle', 'ellipse', 'diamond']) this.tools.remove(shape);
    for (const type of Object.keys(TOOLS) as StageData['type'][]) {
      const { label } = STAGE_TYPES[type];
      const create = (): StageSnip => new StageSnip({ type, name: label });
      this.tools.add(type, createSnipTool({ ...TOOLS[type], label, create }));
    }
  }

  /** The types must fit, a stage has one input, and no data goes round in a circle. */
  override canLink({ from, to }: Link): boolean {
    if (!(from instanceof StageSnip && to instanceof StageSnip)) return false;
    const { gives } = from.type;
    return (
      gives !== null && gives === to.type.takes && !this.#inputOf(to) && !this.#feeds(to, from)
    );
  }

  #inputOf(stage: Snip): Snip | null {
    return this.getEdges(stage).find(({ to }) => to === stage)?.from ?? null;
  }

  #feeds(earlier: Snip, later: Snip): boolean {
    // A set ends the walk even if a file has brought a circle.
    const upstream = new Set([later]);
    for (const stage of upstream) upstream.add(this.#inputOf(stage) ?? stage);
    return upstream.has(earlier);
  }
}
