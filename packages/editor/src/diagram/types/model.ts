import type { Rect } from '../../painting/geometry.js';
import type { CustomEdges } from '../../pasteboard/graph/custom-edges.js';
import type { EdgeKind } from '../../pasteboard/graph/new-edges.js';
import type { Pasteboard } from '../../pasteboard/model/pasteboard.js';
import type { Snip } from '../../snips/snip.js';
import { createImage } from './image-snips.js';
import { asImages } from './images.js';
import type { DiagramArc, DiagramNode, DiagramObject, DiagramProblem } from './model-types.js';
import { typeNamed } from './object-type.js';
import { objectOf, objectsOf, toData } from './objects.js';
import { problemsOf } from './problems.js';
import { Register } from './register.js';

/** How far right of all others a node goes that is given no place. */
const GAP = 80;

/** The model of one diagram. `DiagramModel` adds what the compiler knows of its types. */
export class Model {
  readonly #board: Pasteboard & CustomEdges;

  constructor(board: Pasteboard & CustomEdges) {
    this.#board = board;
  }

  get problems(): readonly DiagramProblem[] {
    return problemsOf(this.#register);
  }

  getNodes(type?: string): DiagramObject[] {
    return objectsOf(this.#register, this.#register.list(), { role: 'node', type });
  }

  getArcs(type?: string): DiagramObject[] {
    return objectsOf(this.#register, this.#register.list(), { role: 'arc', type });
  }

  getObject(snip: Snip): DiagramObject | null {
    const entry = this.#register.find(snip);
    return entry ? objectOf(this.#register, entry) : null;
  }

  addNode(name: string, attributes: object = {}, at?: Partial<Rect>): DiagramObject | null {
    const type = typeNamed(this.#register.schema, 'node', name);
    const image = createImage(type, toData(type, attributes));
    return this.#insert(image, at) ? this.getObject(image) : null;
  }

  addArc(
    name: string,
    ends: Pick<DiagramArc, 'from' | 'to'>,
    attributes: object = {},
  ): DiagramObject | null {
    const type = typeNamed(this.#register.schema, 'arc', name);
    const link = { from: this.#imageOf(ends.from), to: this.#imageOf(ends.to) };
    const image = this.#board.linkAs(type.kind as EdgeKind, link, toData(type, attributes));
    return image && this.getObject(image);
  }

  addImage(node: DiagramNode, at?: Partial<Rect>): Snip | null {
    const entry = this.#register.find(node.images[0] ?? null);
    if (entry?.type.role !== 'node')
      throw new Error(`${node.describe()} is no node of this document.`);
    const image = createImage(entry.type, { ...entry.sample.data, object: entry.id });
    return asImages(this.#board, () => this.#insert(image, at)) ? image : null;
  }

  get #register(): Register {
    return Register.of(this.#board);
  }

  #insert(image: Snip, at?: Partial<Rect>): boolean {
    const all = at ? null : this.#board.bounds;
    return this.#board.insert(image, all ? { x: all.x + all.width + GAP, y: all.y } : at);
  }

  #imageOf(node: DiagramNode): Snip {
    const image = node.images.find(({ owner }) => owner === this.#board);
    if (!image) throw new Error(`${node.describe()} is not in this diagram. Call addImage first.`);
    return image;
  }
}
