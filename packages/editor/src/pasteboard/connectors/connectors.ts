import { defineMixin, type Mixin } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { EditorOptions } from '../../base/editor.js';
import { centerOf, type Point } from '../../painting/geometry.js';
import { Kinds } from '../../snips/kinds.js';
import { Snip } from '../../snips/snip.js';
import type { EdgeData } from '../graph/edge-snip.js';
import { Graph } from '../graph/graph.js';
import { usualEdgeKinds } from '../graph/new-edges.js';
import { addFeature } from '../model/features.js';
import type { PasteboardChange, Replacement } from '../model/pasteboard-change.js';
import type { Pasteboard } from '../model/pasteboard.js';
import { connectorCommands } from './connector-commands.js';
import type { ConnectorData, WholeData } from './connector-data.js';
import { ConnectorSnip } from './connector-snip.js';
import { connectorTool, kindBetween } from './connector-tool.js';
import { handleCommands, handleKeys } from './handle-commands.js';
import { HandleEditor } from './handle-editor.js';
import { handleRules } from './handle-rules.js';
import { loosened } from './loosening.js';
import {
  bentClear,
  build,
  findCourse,
  isConnector,
  isConnectorKind,
  looseAt,
  type Board,
  type End,
} from './plans.js';
import { spreading } from './spreading.js';

/** Where a connector runs. Each end is on a snip, or loose at a place on the pasteboard. */
export interface Connection {
  readonly from: Snip | Point;
  readonly to: Snip | Point;
  /** Its bend points, as places on the pasteboard. */
  readonly via?: readonly Point[];
}

/** A graph whose edges are connectors, which the user can route, reattach and leave loose. */
export interface Connectors {
  /** Like `link`, with loose ends and bend points. Returns `null` if refused. */
  connect(connection: Connection, data?: Partial<EdgeData & ConnectorData>): ConnectorSnip | null;
  /** The line that a connector is drawn along, from tip to tip. An elbow's corners are sharp in it. */
  getRoute(connector: ConnectorSnip): Point[];
}

/** `pasteboard:connectors`: the Arrow tool makes a {@link ConnectorSnip}, and grips and commands edit it. */
export const Connectors: Mixin<Pasteboard & Graph, Connectors> = defineMixin(
  { id: 'pasteboard:connectors', requires: [Graph] },
  (Base) =>
    class extends Base implements Connectors {
      #isSpreading = false;

      constructor(options?: EditorOptions) {
        super(options);
        const editor = new HandleEditor(this);
        this.app.get(Kinds).addSnipKind(ConnectorSnip);
        usualEdgeKinds.set(this, ConnectorSnip);
        this.tools.add('link', connectorTool(this));
        addFeature<Board>(this, {
          commands: { ...connectorCommands(editor), ...handleCommands(editor) },
          keys: handleKeys(),
          rules: {
            ...handleRules(editor),
            amend: (edit) => edit.map(rerouted),
            loosen: (snip, isCopied) => loosened(this, snip, isCopied),
          },
        });
      }

      connect(
        { from, to, via = [] }: Connection,
        data: Partial<WholeData> = {},
      ): ConnectorSnip | null {
        const endOf = (given: Snip | Point, port: Point | null = null): End =>
          given instanceof Snip
            ? { snip: given, port, point: centerOf(this.getBounds(given)) }
            : looseAt(given);
        const ends = { start: endOf(from, data.startPort), end: endOf(to, data.endPort) };
        const kind = kindBetween(this, ends);
        if (!isConnectorKind(kind)) return null;
        const plan = bentClear(this, {
          ...ends,
          kind,
          points: via,
          data: kind.defaults as WholeData,
        });
        const { snip, frame } = build({ ...plan, data: { ...plan.data, ...data } });
        return this.insert(snip, frame) ? snip : null;
      }

      getRoute(connector: ConnectorSnip): Point[] {
        return findCourse(this, connector).line.map(({ x, y }) => ({ x, y }));
      }

      override afterEdit(edit: Edit<PasteboardChange>): void {
        super.afterEdit(edit);
        if (this.#isSpreading || edit.origin === 'undo' || edit.origin === 'redo') return;
        this.#isSpreading = true;
        try {
          // It is not the user's doing, so a locked connector makes room too.
          this.make(spreading(this, edit.change.replacements), { origin: 'program' });
        } finally {
          this.#isSpreading = false;
        }
      }
    },
);

/** An elbow's corners mean nothing to another route, nor another's bend points to an elbow. */
function rerouted(replacement: Replacement): Replacement {
  const { before, after } = replacement;
  if (!before || !after || !isConnector(after.snip) || before.data.points !== after.data.points)
    return replacement;
  if ((before.data.route === 'elbow') === (after.data.route === 'elbow')) return replacement;
  return { before, after: { ...after, data: Object.freeze({ ...after.data, points: [] }) } };
}
