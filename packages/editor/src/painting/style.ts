import { isRecord } from 'mortise/core';

/** How text looks. What is left out is as the canvas has it. */
export interface Style {
  readonly family?: 'serif' | 'sans-serif' | 'monospace';
  /** A typeface's name. It comes before the family. */
  readonly face?: string;
  /** The size is the canvas's times `sizeScale`, plus `sizeAdd` pixels. */
  readonly sizeScale?: number;
  readonly sizeAdd?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly alignment?: 'baseline' | 'top' | 'middle' | 'bottom';
  /** `#rrggbb`, `default`, or a name in the palette, which suits light and dark. */
  readonly color?: string;
  readonly background?: string;
}

/** The properties that are on or off. */
export type Flag = 'bold' | 'italic' | 'underline' | 'strike';

/** A change to a style. Sizes multiply and then add, and a family alone drops an inherited face. */
export type StyleDelta = Omit<Style, Flag> & {
  readonly [flag in Flag]?: boolean | 'toggle';
} & {
  /** A size in pixels, in place of the inherited one. */
  readonly size?: number;
};

/** Each colour's shade on light and on dark. */
export const PALETTE: Readonly<Record<string, readonly [string, string]>> = {
  red: ['#c62f2f', '#ff8b85'],
  orange: ['#b85a00', '#ffad66'],
  yellow: ['#927100', '#f2d35b'],
  green: ['#1d7a3e', '#74d496'],
  blue: ['#2b5fd9', '#85abff'],
  purple: ['#8040c4', '#c9a2ff'],
  grey: ['#646c7a', '#9ca3b1'],
};

const isFlag = (value: unknown): boolean => typeof value === 'boolean' || value === 'toggle';
const isAmong = (values: string) => (value: unknown) => values.split(' ').includes(value as string);
const isWithin = (min: number, max: number) => (value: unknown) =>
  typeof value === 'number' && value >= min && value <= max;
const isColor = (value: unknown): boolean =>
  typeof value === 'string' &&
  (/^(#[\da-f]{6}|default)$/i.test(value) || Object.hasOwn(PALETTE, value));

/** Styles come from files too, and these tests are all that keeps them from being any CSS. */
function tests(): Record<keyof StyleDelta, (value: unknown) => boolean> {
  return {
    family: isAmong('serif sans-serif monospace'),
    face: (value) => typeof value === 'string' && /^[\p{L}\p{N} ._-]{1,64}$/u.test(value),
    size: isWithin(1, 1000),
    sizeScale: isWithin(0, 100),
    sizeAdd: isWithin(-1000, 1000),
    bold: isFlag,
    italic: isFlag,
    underline: isFlag,
    strike: isFlag,
    alignment: isAmong('baseline top middle bottom'),
    color: isColor,
    background: isColor,
  };
}

/** The properties that a style or a delta can have. */
export function listStyleKeys(): string[] {
  return Object.keys(tests());
}

/** Throws unless `delta` is one. The result has its properties in a fixed order. */
export function checkDelta(delta: unknown): StyleDelta {
  if (!isRecord(delta)) throw new TypeError('A style must be an object.');
  const known: Record<string, (value: unknown) => boolean> = tests();
  const entries = Object.entries(delta).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(known, name)) throw new TypeError(`A style has no property "${name}".`);
    if (!known[name]?.(value))
      throw new TypeError(`${JSON.stringify(value)} is not a style's ${name}.`);
  }
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A style after a change. Toggles flip what is `shown`, which by default is the style itself. */
export function applyDelta(style: Style, delta: StyleDelta, shown: Style = style): Style {
  const { size, sizeScale = 1, sizeAdd = 0, ...rest } = delta;
  const [scale, add] = size === undefined ? [style.sizeScale ?? 1, style.sizeAdd ?? 0] : [0, size];
  const round = (value: number, most: number): number =>
    Math.max(-most, Math.min(most, Number(value.toFixed(3))));
  const changed = Object.entries(rest).map(([name, value]) => [
    name,
    value === 'toggle' && name !== 'face' ? !shown[name as Flag] : value,
  ]);
  const [newScale, newAdd] = [
    round(scale * sizeScale, 100),
    round(add * sizeScale + sizeAdd, 1000),
  ];
  return checkDelta({
    ...style,
    ...(delta.family && { face: undefined }),
    ...Object.fromEntries(changed),
    sizeScale: newScale === 1 ? undefined : newScale,
    sizeAdd: newAdd === 0 ? undefined : newAdd,
  }) as Style;
}
