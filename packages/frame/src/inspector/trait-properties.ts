import type { Json } from 'mortise/core';
import type { Editor, EditOptions, Snip } from 'mortise/editor';
import { Grouping, Posing, SnipLocking } from 'mortise/editor/drawing';
import { isSame, type Property } from './properties.js';
import type { SnipField } from './snip-fields.js';

/** Something that a pasteboard knows of a snip of any kind, and that is no part of its data. */
interface Trait<Value> {
  readonly field: SnipField<Value>;
  readonly snips: readonly Snip[];
  get(snip: Snip): Value;
  set(value: Value, options: EditOptions): boolean;
}

/** Whether one of some snips is locked, so that they can only be unlocked. */
export function hasLocked(editor: Editor, snips: readonly Snip[]): boolean {
  return editor instanceof SnipLocking && snips.some((snip) => editor.isSnipLocked(snip));
}

/** The rotation, opacity and lock of some snips, as far as their pasteboard has the mixins for them. */
export function listTraitProperties(editor: Editor, snips: readonly Snip[]): [string, Property][] {
  const properties: [string, Property][] = [];
  const add = <Value extends Json>(trait: Trait<Value>): void => {
    if (trait.snips.length > 0) properties.push([trait.field.label, toProperty(editor, trait)]);
  };
  if (editor instanceof Posing && !hasLocked(editor, snips)) {
    add(rotationOf(editor, snips));
    add<number>({
      field: { type: 'number', label: 'Opacity (%)', range: { min: 0, max: 100, step: 10 } },
      snips,
      get: (snip) => Math.round(editor.getPose(snip).opacity * 100),
      set: (percent, options) => editor.setPose(snips, { opacity: percent / 100 }, options),
    });
  }
  if (editor instanceof SnipLocking) {
    add<boolean>({
      field: { type: 'switch', label: 'Locked' },
      snips,
      get: (snip) => editor.isSnipLocked(snip),
      set: (isLocked) => editor.setSnipsLocked(snips, isLocked),
    });
  }
  return properties;
}

function rotationOf(board: Editor & Posing, selected: readonly Snip[]): Trait<number> {
  const snips = selected.filter(({ anchors }) => anchors.length === 0);
  const isGrouped = (snip: Snip): boolean =>
    board instanceof Grouping && board.getGroups(snip).length > 0;
  return {
    field: { type: 'number', label: 'Rotation (°)' },
    snips,
    get: (snip) => Math.round(board.getPose(snip).angle * 10) / 10,
    // The parts of a group would come apart if each turned in its place.
    set: (angle, options) =>
      snips.some(isGrouped)
        ? board.rotate(selected, angle - board.getPose(snips[0] as Snip).angle, options)
        : board.setPose(snips, { angle }, options),
  };
}

function toProperty<Value extends Json>(editor: Editor, trait: Trait<Value>): Property {
  const { field, snips } = trait;
  const isThere = (): boolean => snips.every(({ owner }) => owner === editor);
  return {
    editor,
    field,
    count: snips.length,
    isNullable: false,
    read() {
      const [first, ...others] = isThere() ? snips.map((snip) => trait.get(snip)) : [];
      return others.every((value) => isSame(value, first)) ? first : undefined;
    },
    write: (value, run) =>
      !isThere() || trait.set(value as Value, { origin: 'user', run })
        ? null
        : editor.app.translate`That value is not accepted.`,
  };
}
