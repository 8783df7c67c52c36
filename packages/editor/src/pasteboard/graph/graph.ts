import { allows, defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { accepts, offering } from '../../snips/acceptance.js';
import { Kinds } from '../../snips/kinds.js';
import type { Snip } from '../../snips/snip.js';
import type { SnipEdit } from '../model/pasteboard-hooks.js';
import { Pasteboard } from '../model/pasteboard.js';
import { EdgeSnip, isEdge, type EdgeData } from './edge-snip.js';
import { graphCommands, linkCommand } from './graph-commands.js';
import type { LayoutOptions } from './layout.js';
import { linkTool } from './link-tool.js';
import { addEdge, findEdgeKind, findOnlyEdgeKind } from './new-edges.js';

/** The ends of an edge. */
export interface Link {
  readonly from: Snip;
  readonly to: Snip;
}

/** A pasteboard whose snips can be linked. An edge is a snip, and is edited like any other. */
export interface Graph {
  /** Adds an edge, bent clear of any others between its ends. Returns `null` if refused. */
  link(from: Snip, to: Snip, data?: Partial<EdgeData>): EdgeSnip | null;
  /** The edges that start or end at a snip, or else all. */
  getEdges(snip?: Snip): EdgeSnip[];
  /** Arranges linked snips in ranks, as one undo step. Resolves to `false` if refused or cancelled. */
  layOut(options?: LayoutOptions): Promise<boolean>;
  /** Veto hook: whether two snips may be linked. It is asked during the drag too. */
  canLink(link: Link): boolean;
}

/** `pasteboard:graph`: edges that follow their nodes, a tool that draws them, and layout. */
export const Graph: Mixin<Pasteboard, Graph> = defineMixin(
  { id: 'pasteboard:graph', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Graph {
      constructor(options?: EditorOptions) {
        super(options);
        this.app.get(Kinds).addSnipKind(EdgeSnip);
        this.tools.add('link', linkTool(this));
        this.commands.add(graphCommands);
        const takesEdges = (): boolean => accepts(this, findOnlyEdgeKind(this));
        this.commands.add(offering('link-selection', takesEdges, linkCommand));
      }

      link(from: Snip, to: Snip, data: Partial<EdgeData> = {}): EdgeSnip | null {
        return addEdge(this, { kind: findEdgeKind(this, { from, to }), from, to }, data);
      }

      getEdges(snip?: Snip): EdgeSnip[] {
        return (snip ? this.getDependents(snip) : this.snips).filter(isEdge);
      }

      async layOut(options: LayoutOptions = {}): Promise<boolean> {
        return (await import('./layout.js')).layOut(this, options);
      }

      canLink(_link: Link): boolean {
        return true;
      }

      /** An edge that is pasted with its nodes was allowed when it was drawn. */
      override canInsert({ snip, origin }: SnipEdit): boolean {
        const isNew = snip instanceof EdgeSnip && origin !== 'undo' && origin !== 'redo';
        // So was one that only takes the place of another between the same ends.
        const isKept = this.findSnip(snip.id)?.anchors.join() === snip.anchors.join();
        const [from, to] = isNew && !isKept ? snip.anchors.map((id) => this.findSnip(id)) : [];
        return !from || !to || allows(this as Graph, 'canLink', { from, to });
      }

      override onHover(snip: Snip | null): void {
        super.onHover(snip);
        this.highlight(snip instanceof EdgeSnip ? [snip] : snip ? this.getEdges(snip) : []);
      }
    },
);
