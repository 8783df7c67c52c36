import type { Removal } from 'mortise/core';
import { DIAMOND, ELLIPSE, RECTANGLE, SKETCH_SHAPES } from './basic-shapes.js';
import type { FigureShape } from './figure-shape.js';
import { FLOW_CHART_SHAPES } from './flow-chart-shapes.js';

let builtIn: ReadonlyMap<string, FigureShape> | undefined;

/** The shapes that every application starts with. */
export function builtInShapes(): ReadonlyMap<string, FigureShape> {
  return (builtIn ??= new Map(
    Object.entries({
      rectangle: RECTANGLE,
      ellipse: ELLIPSE,
      diamond: DIAMOND,
      ...FLOW_CHART_SHAPES,
      ...SKETCH_SHAPES,
    }),
  ));
}

/** Throws unless a shape could have this name, which also names a tool and a command. */
export function checkShapeName(name: unknown): void {
  if (typeof name !== 'string' || !/^\S{1,64}$/.test(name))
    throw new TypeError("A shape's name must have 1 to 64 characters, and no spaces.");
}

/** The service that knows the shapes of figures by name. Add yours before making a pasteboard. */
export class FigureShapes {
  readonly #shapes = new Map(builtInShapes());

  /** Makes the default service, which knows the built-in shapes. */
  static create(): FigureShapes {
    return new FigureShapes();
  }

  /** The shapes by name, in the order of adding. */
  get all(): ReadonlyMap<string, FigureShape> {
    return this.#shapes;
  }

  /** Adds a shape. Give its name a prefix, as in `acme:gear`. */
  add(name: string, shape: FigureShape): Removal {
    checkShapeName(name);
    if (this.#shapes.has(name)) throw new Error(`There is already a shape called "${name}".`);
    if (typeof shape.outline !== 'function')
      throw new TypeError(`The shape "${name}" needs a function that gives its outline.`);
    this.#shapes.set(name, shape);
    return () => {
      if (this.#shapes.get(name) === shape) this.#shapes.delete(name);
    };
  }
}
