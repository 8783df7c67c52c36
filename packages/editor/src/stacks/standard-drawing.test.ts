import fc from 'fast-check';
import { UserError } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { StandardDrawing } from '../drawing.js';
import { exportSvg } from '../index.js';
import { recoverAfterCrash } from '../testing/crash.js';
import { contentOf } from '../testing/drawings.js';
import { drawingSteps, use } from '../testing/random-drawing.js';
import { testApp } from '../testing/set-up.js';

const { DRAWING_RUNS: numRuns = 40, DRAWING_SEED: seed = 16 } = process.env;
const options = { numRuns: Number(numRuns), seed: Number(seed), endOnFailure: true };

const faultsIn = (errors) => errors.filter((error) => !(error instanceof UserError));
const placesOf = (board) => board.snips.map((snip) => board.getBounds(snip));

describe('random use of every tool, grip and command', () => {
  it('undoes and redoes exactly, and is the same after saving and loading', () => {
    const kinds = new Set();
    const property = fc.property(drawingSteps, (steps) => {
      const { app, errors } = testApp();
      const board = new StandardDrawing({ app });
      const states = new Map([[board.revision, contentOf(board)]]);
      for (const step of steps) {
        use(board, step);
        states.set(board.revision, contentOf(board));
      }
      const last = contentOf(board);
      for (const way of ['undo', 'redo'])
        while (board[way]()) expect(contentOf(board)).toEqual(states.get(board.revision));
      expect(contentOf(board)).toEqual(last);

      const loaded = new StandardDrawing({ app });
      loaded.loadBytes(board.toBytes());
      expect([contentOf(loaded), placesOf(loaded)]).toEqual([last, placesOf(board)]);
      if (board.snipCount > 0) expect(exportSvg(board)).not.toMatch(/NaN|Infinity/);
      expect(faultsIn(errors)).toEqual([]);
      for (const snip of board.snips) kinds.add(snip.constructor.kind);
      board.markSaved();
    });
    fc.assert(property, options);
    expect([...kinds]).toEqual(expect.arrayContaining(['mortise:container']));
  });

  it('comes back from the recovery journal', async () => {
    const property = fc.asyncProperty(drawingSteps, async (steps) => {
      const { app, errors } = testApp();
      const board = new StandardDrawing({ app });
      board.markSaved(null);
      for (const [count, step] of steps.entries()) {
        use(board, step);
        if (count % 7 === 6) for (const way of ['undo', 'undo', 'redo']) board[way]();
        if (count % 5 === 0) await board.autosave();
      }
      await board.autosave();
      const { editor, isWhole } = await recoverAfterCrash(app, StandardDrawing);
      expect([contentOf(editor), isWhole, faultsIn(errors)]).toEqual([contentOf(board), true, []]);
    });
    await fc.assert(property, { ...options, numRuns: options.numRuns / 2 });
  });
});
