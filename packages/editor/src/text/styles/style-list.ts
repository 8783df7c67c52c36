import { Emitter, type Listenable } from 'mortise/core';
import { applyDelta, checkDelta, type Style, type StyleDelta } from '../../painting/style.js';

/** The style of text that has been given none. */
export const STANDARD = 'Standard';

/** How a named style comes from others: its `base`, then the changes of `shift`, then `delta`. */
export interface StyleDefinition {
  /** Defaults to `Standard`. */
  readonly base?: string;
  /** Makes a join style, which replays all that this style and its ancestors add to `Standard`. */
  readonly shift?: string;
  readonly delta?: StyleDelta;
}

/** Named styles. As a service, it is the list that an application's texts share. */
export class StyleList {
  readonly #definitions = new Map<string, StyleDefinition>([[STANDARD, {}]]);
  readonly #changed = new Emitter();

  /** A style has been defined, which changes those derived from it too. */
  readonly changed: Listenable = this.#changed;

  /** Makes the default service, which has a few styles for prose. */
  static create(): StyleList {
    const list = new StyleList();
    list.define('Heading', { delta: { bold: true, family: 'sans-serif', sizeScale: 1.4 } });
    list.define('Title', { base: 'Heading', delta: { sizeScale: 1.4 } });
    list.define('Quote', {
      delta: { italic: true, family: 'serif', color: 'grey', sizeScale: 1.1 },
    });
    list.define('Code', { delta: { family: 'monospace', background: 'grey' } });
    return list;
  }

  /** The names, oldest first. */
  get names(): string[] {
    return [...this.#definitions.keys()];
  }

  /** Whether a style has this name. */
  has(name: string): boolean {
    return this.#definitions.has(name);
  }

  /** Defines a style, or replaces its definition. It cannot derive from itself. */
  define(name: string, definition: StyleDefinition): void {
    const { base, shift, delta = {} } = definition;
    for (const parent of [base, shift].filter((each) => each !== undefined)) {
      if (name === STANDARD || this.#derives(parent, name)) {
        throw new Error(
          `The style "${name}" cannot derive from "${parent}", which derives from it.`,
        );
      }
    }
    this.#definitions.set(name, { base, shift, delta: checkDelta(delta) });
    this.#changed.emit();
  }

  /** What a named style comes to. An unknown name is an error. */
  resolve(name: string): Style {
    const standard = applyDelta({}, this.#find(STANDARD).delta ?? {});
    return this.#deltas(name).reduce<Style>((style, delta) => applyDelta(style, delta), standard);
  }

  #deltas(name: string): StyleDelta[] {
    if (name === STANDARD) return [];
    const { base = STANDARD, shift = STANDARD, delta = {} } = this.#find(name);
    return [...this.#deltas(base), ...this.#deltas(shift), delta];
  }

  #derives(name: string, ancestor: string): boolean {
    const { base, shift } = this.#find(name);
    return (
      name === ancestor || [base, shift].some((parent) => parent && this.#derives(parent, ancestor))
    );
  }

  #find(name: string): StyleDefinition {
    const definition = this.#definitions.get(name);
    if (definition) return definition;
    throw new RangeError(
      `There is no style called "${name}". There are: ${this.names.join(', ')}.`,
    );
  }
}
