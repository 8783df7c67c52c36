import type { ServiceKey } from '../application/application.js';

/** How to ask for a file. */
export interface FinderOptions {
  /** The dialog's title. */
  readonly title?: string;
  /** The folder to start in. */
  readonly folder?: string;
}

/** Asks the user for paths. Each method resolves to `null` if the user cancels. */
export interface Finder {
  /** Asks for an existing file. */
  getFile(options?: FinderOptions): Promise<string | null>;
  /** Asks where to write a file, suggesting `name` and warning before one is replaced. */
  putFile(options?: FinderOptions & { readonly name?: string }): Promise<string | null>;
}

/** The finder service. Its default cancels; `launch` provides one that shows a dialog. */
export const Finder: ServiceKey<Finder> = {
  create: () => ({ getFile: () => Promise.resolve(null), putFile: () => Promise.resolve(null) }),
};
