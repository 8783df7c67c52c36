import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BoxEditors } from '../index.js';
import { recoverAfterCrash } from '../testing/crash.js';
import { contentOf, RichText } from '../testing/drawings.js';
import { BoxChart, Chart, editorsIn, perform, steps } from '../testing/random-edits.js';
import { testApp } from '../testing/set-up.js';

describe.each([RichText, Chart])('random edits at any depth of a %o', (Class) => {
  function create() {
    const { app, errors } = testApp();
    app.get(BoxEditors).add('pasteboard', BoxChart);
    return { root: new Class({ app }), errors };
  }

  it('undo and redo exactly, and survive saving and loading', () => {
    let deepest = 0;
    const property = fc.property(steps, (list) => {
      const { root, errors } = create();
      const states = [contentOf(root)];
      for (const edits of list) {
        const { revision } = root;
        perform(root, edits);
        if (root.revision !== revision) states.push(contentOf(root));
      }
      for (const state of states.toReversed()) {
        expect(contentOf(root)).toEqual(state);
        root.undo();
      }
      for (const state of states) {
        expect(contentOf(root)).toEqual(state);
        root.redo();
      }
      const loaded = create().root;
      loaded.loadBytes(root.toBytes({ path: '/a.mtext' }));
      expect([contentOf(loaded), errors]).toEqual([states.at(-1), []]);
      const depthOf = (editor) => (editor.parent ? 1 + depthOf(editor.parent) : 0);
      deepest = Math.max(deepest, ...editorsIn(root).map(depthOf));
      root.markSaved();
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
    expect(deepest).toBeGreaterThan(3);
  });

  it('come back from the recovery journal', async () => {
    const property = fc.asyncProperty(steps, async (list) => {
      const { root, errors } = create();
      root.markSaved(null);
      for (const edits of list) {
        perform(root, edits);
        const [[, , undos, flush]] = edits;
        if (undos % 4 === 0) for (const way of ['undo', 'undo', 'redo']) root[way]();
        if (flush % 3 === 0) await root.autosave();
      }
      await root.autosave();
      class Recovered extends Class {
        constructor(options) {
          super(options);
          options.app.get(BoxEditors).add('pasteboard', BoxChart);
        }
      }
      const { editor, isWhole } = await recoverAfterCrash(root.app, Recovered);
      expect([contentOf(editor), isWhole, errors]).toEqual([contentOf(root), true, []]);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });
});
