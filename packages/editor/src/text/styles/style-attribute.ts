import type { EditorState } from '@codemirror/state';
import { isRecord, type Json } from 'mortise/core';
import { findForeign, withoutKeys, type Foreign } from '../../documents/format/foreign-keys.js';
import {
  applyDelta,
  checkDelta,
  listStyleKeys,
  type Style,
  type StyleDelta,
} from '../../painting/style.js';
import { runsIn, type TextAttribute } from '../model/attributes.js';
import { STANDARD, type StyleList } from './style-list.js';

/** What a character carries: a named style, and changes of its own on top. */
export interface Styling {
  readonly name: string;
  /** What the name stood for when it was given, for a list that lacks it. */
  readonly inherited: Style;
  readonly own: Style;
  /** The foreign keys that it was read with, by where they were. They never reach the page. */
  readonly foreign?: Partial<Record<'styling' | 'inherited' | 'own', Foreign>>;
}

/** Values are a {@link Styling}'s JSON text, so that equal ones are identical and runs join. */
export const styleAttribute: TextAttribute<string> = {
  name: 'mortise:style',
  toJSON: writeStyling,
  fromJSON: readStyling,
  paste: readStyling,
};

function readStyling(json: Json): string {
  const { name, inherited, own } = isRecord(json) ? json : {};
  if (typeof name !== 'string') throw new TypeError('a style needs a name');
  const foreign = {
    styling: findForeign(json, ['name', 'inherited', 'own']),
    inherited: findForeign(inherited, listStyleKeys()),
    own: findForeign(own, listStyleKeys()),
  };
  const read = (style: unknown, keys?: Foreign): Style =>
    applyDelta({}, checkDelta(isRecord(style) ? withoutKeys(style, keys) : style));
  return JSON.stringify({
    name,
    inherited: read(inherited, foreign.inherited),
    own: read(own, foreign.own),
    ...(Object.values(foreign).some(Boolean) && { foreign }),
  });
}

function writeStyling(value: string): Json {
  const { name, inherited, own, foreign } = stylingOf(value);
  return {
    name,
    inherited: { ...inherited, ...foreign?.inherited },
    own: { ...own, ...foreign?.own },
    ...foreign?.styling,
  };
}

/** Reads an attribute's value. `null` is standard text. */
export function stylingOf(value: string | null): Styling {
  return value === null
    ? { name: STANDARD, inherited: {}, own: {} }
    : (JSON.parse(value) as Styling);
}

/** The value of the character at a position. */
export function valueAt(state: EditorState, position: number): string | null {
  return runsIn(state, styleAttribute, { from: position, to: position + 1 })[0]?.value ?? null;
}

function baseOf({ name, inherited }: Styling, list: StyleList): Style {
  return list.has(name) ? list.resolve(name) : inherited;
}

/** How a value looks. */
export function resolveValue(value: string | null, list: StyleList): Style {
  const styling = stylingOf(value);
  return applyDelta(baseOf(styling, list), styling.own);
}

/** A value after a delta, or the value of a named style. */
export function changeValue(
  value: string | null,
  change: StyleDelta | string,
  list: StyleList,
): string | null {
  if (typeof change === 'string') {
    const inherited = list.resolve(change);
    return change === STANDARD ? null : JSON.stringify({ name: change, inherited, own: {} });
  }
  const styling = stylingOf(value);
  const base: Record<string, unknown> = { ...baseOf(styling, list) };
  const changed = applyDelta(styling.own, change, resolveValue(value, list));
  // What merely restates the base is dropped, so that switching bold on and off leaves plain text.
  const own = Object.entries(changed).filter(([name, setting]) =>
    name in base
      ? base[name] !== setting || /^(size|family)/.test(name)
      : ![false, 'default', 'baseline'].includes(setting as string),
  );
  if (styling.name === STANDARD && own.length === 0) return null;
  return JSON.stringify({ ...styling, own: Object.fromEntries(own) });
}
