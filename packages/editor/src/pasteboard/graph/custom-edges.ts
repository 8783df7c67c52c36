import { defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import type { Pasteboard } from '../model/pasteboard.js';
import type { EdgeSnip } from './edge-snip.js';
import { Graph, type Link } from './graph.js';
import {
  addEdge,
  edgeChoosers,
  findUsualEdgeKind,
  type DraftLink,
  type EdgeKind,
} from './new-edges.js';

/** A graph that makes edges of its own kinds. Add each to `SnipKinds`, so that files can be read. */
export interface CustomEdges {
  /**
   * Hook: the kind of edge that `link`, the link tool and its command make between two ends. With
   * `null` they make none. It is asked during the drag too.
   */
  chooseEdgeKind(link: DraftLink): EdgeKind | null;
  /** Like `link`, for a given kind and with that kind's data. */
  linkAs<Edge extends EdgeSnip>(
    kind: EdgeKind<Edge>,
    link: Link,
    data?: Partial<NoInfer<Edge>['data']>,
  ): Edge | null;
}

/** `pasteboard:custom-edges`: the author chooses the kind of each new edge. */
export const CustomEdges: Mixin<Pasteboard & Graph, CustomEdges> = defineMixin(
  { id: 'pasteboard:custom-edges', requires: [Graph] },
  (Base) =>
    class extends Base implements CustomEdges {
      constructor(options?: EditorOptions) {
        super(options);
        edgeChoosers.set(this, (link) => this.chooseEdgeKind(link));
      }

      chooseEdgeKind(_link: DraftLink): EdgeKind | null {
        return findUsualEdgeKind(this);
      }

      linkAs<Edge extends EdgeSnip>(
        kind: EdgeKind<Edge>,
        { from, to }: Link,
        data: Partial<Edge['data']> = {},
      ): Edge | null {
        return addEdge(this, { kind, from, to }, data);
      }
    },
);
