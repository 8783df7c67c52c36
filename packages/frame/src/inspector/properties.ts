import { messageOf, UserError, type Application, type Json } from 'mortise/core';
import { Pasteboard, prepareUpdates, type Editor, type Snip, type SnipKind } from 'mortise/editor';
import type { SnipField, SnipFields } from './snip-fields.js';

/** A kind's share in a property. */
interface Part {
  readonly kind: SnipKind;
  readonly key: string;
  readonly field: SnipField;
  readonly snips: readonly Snip[];
}

/** What one field of the inspector edits. */
export interface Property {
  readonly editor: Editor;
  readonly field: SnipField;
  /** How many snips it stands for. */
  readonly count: number;
  /** Whether `null` stands for an automatic value. */
  readonly isNullable: boolean;
  /** The value that all snips share, or `undefined` if they differ. */
  read(): Json | undefined;
  /** Gives all snips a value, or none. Returns why not, or else `null`. Edits of one `run` undo together. */
  write(value: Json, run: string): string | null;
}

/** A property of the data of all the selected snips that have it, whatever each kind calls it. */
class DataProperty implements Property {
  readonly editor: Editor;
  /** The description of the first kind. */
  readonly field: SnipField;
  /** The parts of the selected snips or, with none selected, of the kinds that tools may make. */
  readonly parts: Part[] = [];
  /** The names under which a choice is kept for new snips. */
  readonly styleKeys = new Set<string>();

  constructor(editor: Editor, field: SnipField) {
    this.editor = editor;
    this.field = field;
  }

  get isNullable(): boolean {
    return this.parts.every(({ kind, key }) => kind.defaults[key] === null);
  }

  get count(): number {
    return this.parts.reduce((sum, { snips }) => sum + snips.length, 0);
  }

  read(): Json | undefined {
    const [first] = this.parts;
    if (!first) return undefined;
    const [snip] = first.snips;
    const value = snip
      ? snip.data[first.key]
      : (this.#style?.get(first.key) ?? first.kind.defaults[first.key]);
    const isShared = this.parts.every(({ key, snips }) =>
      snips.every(({ data }) => isSame(data[key], value)),
    );
    return isShared ? value : undefined;
  }

  write(value: Json, run: string): string | null {
    const { editor } = this;
    const { app } = editor;
    const problem = this.#findProblem(app, value);
    if (problem !== null) return problem;
    if (editor.isLocked) return app.translate`This document cannot be changed`;
    let commit;
    try {
      // A value that is kept for new snips must suit them, though none is selected.
      for (const { kind, key } of this.count === 0 ? this.parts : [])
        kind.check({ ...kind.defaults, [key]: value });
      commit = prepareUpdates(
        editor,
        this.parts.flatMap(({ key, snips }) =>
          snips
            .filter((snip) => snip.owner === editor && !isSame(snip.data[key], value))
            .map((snip) => [snip, { [key]: value }] as const),
        ),
      );
    } catch (error) {
      return app.translate(error instanceof UserError ? error.wording : messageOf(error));
    }
    if (!commit({ origin: 'user', run })) return app.translate`That value is not accepted.`;
    for (const key of this.styleKeys) this.#style?.set(key, value);
    return null;
  }

  get #style(): Map<string, Json> | null {
    return this.editor instanceof Pasteboard ? this.editor.tools.style : null;
  }

  #findProblem(app: Application, value: Json): string | null {
    for (const { field } of this.parts) {
      const problem = field.findProblem?.(value as never);
      if (problem) return app.translate(problem);
    }
    return null;
  }
}

/**
 * The properties of some snips, by a key that is the same whenever the field is. With no snips, those
 * that are kept for new ones.
 */
export function listProperties(
  editor: Editor,
  snips: readonly Snip[],
  descriptions: readonly SnipFields[],
): Map<string, Property> {
  const properties = new Map<string, DataProperty>();
  for (const part of listParts(snips, descriptions)) {
    if (snips.length === 0 && !part.field.isStyle) continue;
    let id = identify(part.field);
    // Two fields of one kind stay two, whatever their labels.
    while (properties.get(id)?.parts.some(({ kind }) => kind === part.kind)) id += '+';
    const property = properties.get(id) ?? new DataProperty(editor, part.field);
    properties.set(id, property);
    property.parts.push(part);
  }
  for (const { fields } of descriptions) {
    for (const [key, field] of Object.entries(fields))
      if (field.isStyle) properties.get(identify(field))?.styleKeys.add(key);
  }
  return properties;
}

/** In the order of the descriptions, so that the order of selecting does not move the fields. */
function listParts(snips: readonly Snip[], descriptions: readonly SnipFields[]): Part[] {
  const byKind = new Map<SnipKind, Snip[]>();
  for (const snip of snips) {
    const kind = snip.constructor as SnipKind;
    if (!byKind.get(kind)?.push(snip)) byKind.set(kind, [snip]);
  }
  if (snips.length === 0) for (const { kind } of descriptions) byKind.set(kind, []);
  let parts: Part[] = [];
  for (const description of descriptions) {
    for (const [kind, own] of byKind) {
      if (kind !== description.kind && !(kind.prototype instanceof description.kind)) continue;
      const { omitted } = description;
      if (omitted)
        parts = parts.filter((part) => part.kind !== kind || !omitted.includes(part.key));
      for (const [key, field] of Object.entries(description.fields)) {
        const earlier = parts.findIndex((part) => part.kind === kind && part.key === key);
        parts[earlier < 0 ? parts.length : earlier] = { kind, key, field, snips: own };
      }
    }
  }
  return parts;
}

function identify(field: SnipField): string {
  const choices = field.type === 'choice' ? field.choices.map(({ value }) => value) : null;
  const parts = field.list?.parts.map((part) => [part.name, identify(part.field)]);
  return JSON.stringify([field.label, field.type, choices, 'range' in field && field.range, parts]);
}

/** Whether two values of a property are equal. */
export function isSame(one: unknown, other: unknown): boolean {
  return (
    one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other))
  );
}
