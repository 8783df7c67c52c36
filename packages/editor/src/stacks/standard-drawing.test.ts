import fc from 'fast-check';
import { compose, UserError } from 'mortise/core';
import { describe, expect, it } from 'vitest';
import { SnipLinks, SubDiagrams } from '../diagram.js';
import { drawingMixins, StandardDrawing } from '../drawing.js';
import {
  BoxEditors,
  claimSessionDocument,
  exportSvg,
  Keymapped,
  listSessionJournals,
  Pasteboard,
  SessionMember,
  StandardPasteboard,
} from '../index.js';
import { afterCrash, recoverAfterCrash } from '../testing/crash.js';
import { Plan } from '../testing/diagrams.js';
import { contentOf } from '../testing/drawings.js';
import { drawingSteps, use } from '../testing/random-drawing.js';
import { testApp as askingApp } from '../testing/set-up.js';

const { DRAWING_RUNS: numRuns = 20, DRAWING_SEED: seed = 16 } = process.env;
const options = { numRuns: Number(numRuns), seed: Number(seed), endOnFailure: true };
const fewer = { ...options, numRuns: options.numRuns / 2 };

const Level = compose(Pasteboard, Keymapped, ...drawingMixins, SubDiagrams, SnipLinks);

class Drawing extends compose(StandardDrawing, SubDiagrams, SnipLinks) {
  constructor({ app }) {
    super({ app });
    app.get(BoxEditors).add('pasteboard', Level);
  }
}

const DRAWN = ['container', 'figure', 'free-text', 'line', 'pen', 'connector', 'shape', 'edge'];
const PLANNED = ['node:task', 'node:person', 'node:phase', 'arc:precedes'];

/** A typed diagram may ask which kind of arc is meant. Each such question is cancelled. */
const testApp = () => askingApp(...Array(100).fill(null));
const faultsIn = (errors) =>
  errors.flatMap((error) => (error instanceof UserError ? [] : error.stack));
const placesOf = (board) => board.snips.map((snip) => board.getBounds(snip));

/** Takes the steps, and gives the content at each revision. */
function draw(board, steps) {
  const states = new Map([[board.revision, contentOf(board)]]);
  for (const step of steps) {
    use(board, step);
    states.set(board.revision, contentOf(board));
  }
  return states;
}

/** The contents that one direction of the history leads through. */
function walk(board, way) {
  const contents = [];
  while (board[way]()) contents.push(contentOf(board));
  return contents;
}

describe.each([
  [Drawing, DRAWN.map((name) => `mortise:${name}`)],
  [Plan, PLANNED.map((name) => `test:plan:${name}`)],
])('random use of every tool, grip and command of a %o', (Board, wanted) => {
  it('undoes and redoes exactly, and is the same after saving and loading', () => {
    const met = new Set();
    const property = fc.property(drawingSteps, (steps) => {
      const { app, errors } = testApp();
      const board = new Board({ app });
      const states = draw(board, steps);
      const last = contentOf(board);
      for (const way of ['undo', 'redo'])
        while (board[way]()) expect(contentOf(board)).toEqual(states.get(board.revision));
      expect(contentOf(board)).toEqual(last);

      const loaded = new Board({ app: testApp().app });
      loaded.loadBytes(board.toBytes());
      expect([contentOf(loaded), placesOf(loaded)]).toEqual([last, placesOf(board)]);
      if (board.snipCount > 0) expect(exportSvg(board)).not.toMatch(/NaN|Infinity/);
      expect(faultsIn(errors)).toEqual([]);
      for (const snip of board.snips) {
        met.add(snip.constructor.kind);
        for (const trait of Object.keys(board.content.traitsOf(snip))) met.add(trait);
      }
      board.markSaved();
    });
    fc.assert(property, options);
    const traits = ['groups', 'container', 'angle', 'isExpanded', 'link', 'target'];
    expect([...met]).toEqual(expect.arrayContaining([...wanted, ...traits]));
  });

  it('is kept whole by a pasteboard that has none of the mixins or kinds', () => {
    const property = fc.property(drawingSteps, (steps) => {
      const board = new Board({ app: testApp().app });
      for (const step of steps) use(board, step);
      const plain = new StandardPasteboard({ app: testApp().app });
      plain.loadSnapshot(board.takeSnapshot().parts);
      const again = new Board({ app: testApp().app });
      again.loadSnapshot(plain.takeSnapshot().parts);
      expect(contentOf(again)).toEqual(contentOf(board));
      board.markSaved();
    });
    fc.assert(property, fewer);
  });

  it('comes back from the recovery journal', async () => {
    const property = fc.asyncProperty(drawingSteps, async (steps) => {
      const { app, errors } = testApp();
      const board = new Board({ app });
      board.markSaved(null);
      for (const [count, step] of steps.entries()) {
        use(board, step);
        if (count % 7 === 6) for (const way of ['undo', 'undo', 'redo']) board[way]();
        if (count % 5 === 0) await board.autosave();
      }
      await board.autosave();
      const { editor, isWhole } = await recoverAfterCrash(app, Board);
      expect([contentOf(editor), isWhole, faultsIn(errors)]).toEqual([contentOf(board), true, []]);
    });
    await fc.assert(property, fewer);
  });

  it('keeps its history through a reload', async () => {
    const property = fc.asyncProperty(drawingSteps, async (steps) => {
      const board = new Board({ app: testApp().app });
      SessionMember.of(board, 'session');
      for (const [count, step] of steps.entries()) {
        use(board, step);
        if (count % 9 === 0) await board.autosave();
      }
      await board.autosave();
      await board.app.idle();
      const app = await afterCrash(board.app);
      const [id] = (await listSessionJournals(app)).get('session');
      const next = new Board({ app });
      expect(await (await claimSessionDocument(app, id)).resumeIn(next, 'session')).toBe(true);
      for (const way of ['undo', 'redo']) expect(walk(next, way)).toEqual(walk(board, way));
    });
    await fc.assert(property, fewer);
  });
});
