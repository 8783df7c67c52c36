const SPLIT = '\0split:';
const PATTERN_CURSORS = /RegExpCursor\.prototype\[Symbol\.iterator\] = [^;]+; \};/;
/** The names that every text needs of each package. */
const FIRST = new Map([
  [
    '@codemirror/commands',
    // These share one state field, so there must be one of each.
    [
      ...['history', 'historyField', 'historyKeymap', 'invertedEffects', 'isolateHistory'],
      ...['undo', 'undoDepth', 'undoSelection', 'canUndoSelection'],
      ...['redo', 'redoDepth', 'redoSelection', 'canRedoSelection'],
    ],
  ],
  ['@codemirror/search', ['selectNextOccurrence', 'selectSelectionMatches']],
]);

/**
 * A Vite plug-in that keeps the parser and Vim's searching out of the first load. Every text needs a
 * few of CodeMirror's commands, and a bundler loads a module in one piece: with all that the languages
 * and Vim use of it, and all that this needs. So the other names come from a second copy.
 * @returns {import('vite').Plugin}
 */
export function splitCommands() {
  /** @type {Map<string, string>} */
  const files = new Map();
  return {
    name: 'split-codemirror-commands',
    apply: 'build',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (importer?.startsWith(SPLIT)) return { id: source, moduleSideEffects: false };
      if (![...FIRST.keys(), '@lezer/common', '@codemirror/language'].includes(source)) return null;
      const { id } = (await this.resolve(source, importer)) ?? {};
      if (!id) return null;
      // They only define things, but not all in a way that a bundler can see.
      if (!FIRST.has(source)) return { id, moduleSideEffects: false };
      files.set(source, id);
      return { id: SPLIT + source, moduleSideEffects: false };
    },
    // This one statement would keep the cursors for patterns in the first copy, which uses neither.
    transform: (code, id) =>
      id === files.get('@codemirror/search') ? code.replace(PATTERN_CURSORS, '') : null,
    load(id) {
      if (!id.startsWith(SPLIT)) return null;
      const name = id.slice(SPLIT.length);
      const file = files.get(name);
      const [first, second] = [file, `${file}?copy`].map((path) => JSON.stringify(path));
      return `export { ${FIRST.get(name)?.join(', ')} } from ${first}; export * from ${second};`;
    },
  };
}
