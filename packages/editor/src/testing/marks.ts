import { invertedEffects } from '@codemirror/commands';
import { StateEffect, StateField } from '@codemirror/state';

/** Sets or clears the mark with an id. */
export const setMark = StateEffect.define({
  map: ({ id, at }, changes) => ({ id, at: at === null ? null : changes.mapPos(at) }),
});

/** The positions of marks, by id. Setting one can be undone, as an extension would arrange it. */
export const marks = StateField.define({
  create: () => ({}),
  update(before, { changes, effects }) {
    const entries = [
      ...Object.entries(before).map(([id, at]) => [id, changes.mapPos(at)]),
      ...effects.filter((effect) => effect.is(setMark)).map(({ value }) => [value.id, value.at]),
    ];
    const all = Object.entries(Object.fromEntries(entries));
    return Object.fromEntries(all.filter(([, at]) => at !== null));
  },
  provide: (field) =>
    invertedEffects.of(({ effects, startState }) =>
      effects
        .filter((effect) => effect.is(setMark))
        .map(({ value: { id } }) => setMark.of({ id, at: startState.field(field)[id] ?? null })),
    ),
});
