const PACKAGE = '@codemirror/commands';
const SPLIT = `\0split:${PACKAGE}`;
/** These share one state field, so there must be one of each. */
const HISTORY = [
  ...['history', 'historyField', 'historyKeymap', 'invertedEffects', 'isolateHistory'],
  ...['undo', 'undoDepth', 'undoSelection', 'canUndoSelection'],
  ...['redo', 'redoDepth', 'redoSelection', 'canRedoSelection'],
];

/**
 * A Vite plug-in that keeps the parser out of the first load. Every text needs the history names of
 * `@codemirror/commands`, and a bundler loads a module in one piece: with all that the languages
 * and Vim use of it, and all that this needs. So the other names come from a second copy.
 * @returns {import('vite').Plugin}
 */
export function splitCommands() {
  let real = '';
  return {
    name: 'split-codemirror-commands',
    apply: 'build',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (importer === SPLIT) return { id: source, moduleSideEffects: false };
      if (![PACKAGE, '@lezer/common', '@codemirror/language'].includes(source)) return null;
      const { id } = (await this.resolve(source, importer)) ?? {};
      if (!id) return null;
      // They only define things, but not all in a way that a bundler can see.
      if (source !== PACKAGE) return { id, moduleSideEffects: false };
      real = id;
      return { id: SPLIT, moduleSideEffects: false };
    },
    load(id) {
      if (id !== SPLIT) return null;
      const [first, second] = [real, `${real}?copy`].map((path) => JSON.stringify(path));
      return `export { ${HISTORY.join(', ')} } from ${first}; export * from ${second};`;
    },
  };
}
