import type { Application } from '../application/application.js';
import { addUntilRemoved, type Removal } from '../lifetime/disposables.js';
import { isMixin, MixinError, satisfies } from '../mixins/requirements.js';
import type { Constructor, MixinInfo, RequiredClass } from '../mixins/types.js';

/** How a mixin is added to an extension point. */
export interface ExtensionOptions {
  /** Puts it before the mixins that are there already, so that they override it. */
  readonly first?: boolean;
  /** Hears that the mixin has broken a class and is out. By default the error is reported. */
  onFault?(error: unknown): void;
}

type Made = object & { rehearse?(): void; dispose?(): void };

interface Extension extends ExtensionOptions {
  readonly point: RequiredClass;
  readonly mixin: MixinInfo;
}

/**
 * The service that adds mixins to classes that someone else has composed. Any class is an
 * extension point, for itself and its subclasses.
 */
export class ExtensionPoints {
  readonly #app: Application;
  readonly #entries = new Set<{ item: Extension }>();
  readonly #used = new Set<RequiredClass>();
  /** How many extensions count, while looking for a faulty one. */
  #limit = Infinity;
  #isContaining = false;

  /** Makes the default service. */
  static create(app: Application): ExtensionPoints {
    return new ExtensionPoints({ app });
  }

  constructor(options: { app: Application }) {
    this.#app = options.app;
  }

  /**
   * Adds a mixin to each subclass of `point` that has all that the mixin requires. It is an error
   * once one of them has been used, as old and new instances would then differ.
   */
  add(point: RequiredClass, mixin: MixinInfo, options: ExtensionOptions = {}): Removal {
    if (!isMixin(mixin)) {
      throw new MixinError(`${point.name} can only be extended by a mixin from defineMixin.`);
    }
    const used = [...this.#used].find((Class) => descends(Class, point));
    if (used) {
      throw new MixinError(
        `${mixin.id} comes too late: ${point.name} is sealed, as ${used.name} is in use.`,
      );
    }
    return addUntilRemoved(this.#entries, { ...options, point, mixin });
  }

  /**
   * Makes an instance of a class with the mixins added to it, which seals its extension points.
   * A mixin that keeps it from being made, or a frame from being drawn, is taken out and reported.
   */
  create<Options, Instance extends object>(
    Class: new (options: Options) => Instance,
    options: NoInfer<Options>,
  ): Instance {
    this.#used.add(Class);
    if (this.#entries.size === 0) return new Class(options);
    return this.#contain(() => {
      const made: Instance & Made = new (this.#extend(Class) as typeof Class)(options);
      try {
        made.rehearse?.();
        return made;
      } catch (error) {
        made.dispose?.();
        throw error;
      }
    });
  }

  /**
   * Runs work that makes something from extended classes. If that fails only because of an
   * extension, this takes the extension out and tries again. What a trial made is disposed.
   */
  #contain<Instance extends Made>(make: () => Instance): Instance {
    if (this.#isContaining) return make();
    this.#isContaining = true;
    try {
      for (;;) {
        try {
          return make();
        } catch (error) {
          if (!this.#removeCulprit(make, error)) throw error;
        }
      }
    } finally {
      this.#isContaining = false;
    }
  }

  /** The culprit is the one without which, and without all later ones, the work first succeeds. */
  #removeCulprit(make: () => Made, firstError: unknown): boolean {
    let error = firstError;
    for (const [index, entry] of [...[...this.#entries].entries()].reverse()) {
      this.#limit = index;
      try {
        make().dispose?.();
      } catch (cause) {
        error = cause;
        continue;
      } finally {
        this.#limit = Infinity;
      }
      this.#entries.delete(entry);
      if (entry.item.onFault) entry.item.onFault(error);
      else this.#app.reportError(error);
      return true;
    }
    return false;
  }

  #extend(Class: Constructor): Constructor {
    const fitting = [...this.#entries]
      .slice(0, this.#limit)
      .flatMap(({ item }) => (descends(Class, item.point) ? item : []));
    const ordered = [
      ...fitting.filter(({ first }) => first).reverse(),
      ...fitting.filter(({ first }) => !first),
    ];
    return ordered.reduce(
      (Base, { mixin }) =>
        mixin.requires.every((needed) => satisfies(Base, needed))
          ? (mixin as MixinInfo & ((base: Constructor) => Constructor))(Base)
          : Base,
      Class,
    );
  }
}

function descends(Class: RequiredClass, point: RequiredClass): boolean {
  return Class === point || Object.prototype.isPrototypeOf.call(point, Class);
}
