import type { ServiceKey } from '../application/application.js';

/** A kind of file that the user may choose. */
export interface FileFilter {
  /** What the finder calls it, such as "Text files". */
  readonly label: string;
  /** Globs between semicolons, such as `*.txt;*.md`, in any case; or a test of the name. */
  readonly pattern: string | RegExp;
  /** What the user is told on choosing a name that does not match. */
  readonly message?: string;
}

/** How to ask for a file. */
export interface FinderOptions {
  /** The dialog's title. */
  readonly title?: string;
  /** The folder to start in. By default it is the one last used. */
  readonly folder?: string;
  /** The kinds of file to choose between. The first is in force at the start. */
  readonly filters?: readonly FileFilter[];
  /** Added to a typed name that has no extension, such as `txt`. */
  readonly defaultExtension?: string;
}

/** Asks the user for paths. Each method resolves to `null` if the user cancels. */
export interface Finder {
  /** Asks for an existing file. */
  getFile(options?: FinderOptions): Promise<string | null>;
  /** Asks for one or more existing files. */
  getFileList(options?: FinderOptions): Promise<string[] | null>;
  /** Asks where to write a file, suggesting `name` and warning before one is replaced. */
  putFile(
    options?: FinderOptions & {
      readonly name?: string;
      /**
       * Runs before the platform's picker, which empties the file that the user chooses. `path` is
       * what it will suggest. Give `save` to open it, `save-as` for another name, or `null` to cancel.
       */
      readonly confirmPicker?: (path: string) => Promise<'save' | 'save-as' | null>;
      /** Runs if the path came from that picker. The caller must then write the file. */
      readonly afterPicker?: () => void;
    },
  ): Promise<string | null>;
}

const cancel = (): Promise<null> => Promise.resolve(null);

/** The finder service. Its default cancels; `launch` provides one that shows a dialog. */
export const Finder: ServiceKey<Finder> = {
  create: () => ({ getFile: cancel, getFileList: cancel, putFile: cancel }),
};
