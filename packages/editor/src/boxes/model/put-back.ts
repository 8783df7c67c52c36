import { StateField, type EditorState, type Text } from '@codemirror/state';
import { SNIP_CHARACTER, snipRuns, type Embedded } from './snip-runs.js';

interface Removed {
  readonly text: Text;
  readonly snips: readonly Embedded[];
}

/** The latest stretch with snips that was deleted. */
export const lastRemoved: StateField<Removed | null> = /* @__PURE__ */ StateField.define({
  create: (): Removed | null => null,
  update(removed, { changes, startState }) {
    let latest = removed;
    changes.iterChangedRanges((from, to) => {
      const snips = from < to ? snipsIn(startState, from, to) : [];
      if (snips.length > 0) latest = { text: startState.doc.slice(from, to), snips };
    });
    return latest;
  },
});

/**
 * The snips that belong in a string which an extension has kept, as Vim does in a register: those
 * that were last deleted with that text, or else those of the one place that has it.
 */
export function findSnipsOf(inserted: string, state: EditorState): readonly Embedded[] {
  // Vim moves a line's end and its indentation about.
  const text = inserted.trim();
  const offset = text.indexOf(SNIP_CHARACTER);
  if (offset < 0) return [];
  const removed = state.field(lastRemoved, false);
  if (removed?.text.toString().trim() === text) return removed.snips;
  const [start, another] = snipRuns(state)
    .map(({ from }) => from - offset)
    .filter((from) => from >= 0 && state.sliceDoc(from, from + text.length) === text);
  return start === undefined || another !== undefined
    ? []
    : snipsIn(state, start, start + text.length);
}

function snipsIn(state: EditorState, from: number, to: number): Embedded[] {
  return snipRuns(state, { from, to }).map(({ value }) => value);
}
