import type { Application } from '../application/application.js';
import { isRecord } from '../application/json.js';
import type { Removal } from '../lifetime/disposables.js';
import type { MixinInfo, RequiredClass } from '../mixins/types.js';

/** What is known of a plug-in before its code is loaded. */
export interface PluginManifest {
  /** A unique name, such as `my:word-count`. */
  readonly id: string;
  /** What the About dialog and error messages call it. */
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  /** Its home page, at `https:` or `http:`. */
  readonly url?: string;
  /** An SVG path, to be stroked in a box of 16 by 16. */
  readonly icon?: string;
  /** Fetches the code, as `() => import('./word-count.js')` does. */
  load(): Plugin | Promise<Plugin>;
}

/** A plug-in's code. Every plug-in finishes the first phase before any starts the second. */
export interface Plugin {
  /** The first phase, which adds mixins to classes. */
  extend?(host: ExtendingHost): void | Promise<void>;
  /** The second phase, in which the classes are complete. It adds modes, handlers and the like. */
  start?(host: PluginHost): void | Promise<void>;
}

/** What a plug-in works with. */
export interface PluginHost {
  readonly app: Application;
  /** Keeps the removal of a registration, to take it back if the plug-in fails. */
  readonly own: (removal: Removal) => void;
}

/** What a plug-in works with in its first phase. */
export interface ExtendingHost extends PluginHost {
  /** Adds a mixin to the subclasses of `point` that have what it requires. See `ExtensionPoints.add`. */
  readonly addMixin: (
    point: RequiredClass,
    mixin: MixinInfo,
    options?: { readonly first?: boolean },
  ) => void;
}

/** Throws unless a value is a manifest. */
export function checkManifest(manifest: unknown): void {
  if (!isRecord(manifest)) throw new TypeError('Its manifest is not an object.');
  for (const key of ['id', 'name', 'version', 'description', 'url', 'icon']) {
    const isNeeded = key === 'id' || key === 'name';
    const value = manifest[key];
    if (value === undefined ? isNeeded : typeof value !== 'string' || value === '') {
      throw new TypeError(`Its manifest needs a text as "${key}".`);
    }
  }
  if (typeof manifest.url === 'string' && !/^https?:\/\//.test(manifest.url)) {
    throw new TypeError('Its manifest needs a web address as "url".');
  }
  if (typeof manifest.load !== 'function')
    throw new TypeError('Its manifest needs a "load" function.');
}
