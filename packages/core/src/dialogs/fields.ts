/** A typeface, or `''` for the usual one, with its size in pixels. */
export interface FontChoice {
  readonly face: string;
  readonly size: number;
}

/** What all fields have. */
interface FieldOf<Type extends string, Value> {
  readonly type: Type;
  readonly label: string;
  /** A sentence that explains it. */
  readonly help?: string;
  /** What it holds at first. */
  readonly value?: Value;
  /** Says what is wrong with an answer, which is then not accepted, or gives `null`. */
  findProblem?(answer: Value): string | null;
}

/** A control in a form or a panel of preferences. A colour is `#rrggbb`, or `null` for automatic. */
export type Field =
  | (FieldOf<'text', string> & { readonly isLong?: boolean })
  | (FieldOf<'number', number> & {
      readonly range?: { readonly min: number; readonly max: number; readonly step?: number };
    })
  | FieldOf<'switch', boolean>
  | (FieldOf<'choice', unknown> & {
      readonly choices: readonly { readonly value: unknown; readonly label: string }[];
    })
  | FieldOf<'color', string | null>
  | FieldOf<'font', FontChoice>;

/** The type of what a field answers. */
export type Answer<F extends Field> = F extends { choices: readonly { value: infer Value }[] }
  ? Value
  : Exclude<Extract<Field, { type: F['type'] }>['value'], undefined>;

/** The sizes that a font may have. */
export const FONT_SIZES = { min: 6, max: 96 };

/** Whether a value is a colour as fields give it, and so can be nothing but a colour in CSS. */
export function isColor(value: unknown): value is string {
  return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
}

/** Whether a value is a font as fields give it, and so can be nothing but a font in CSS. */
export function isFont(value: unknown): value is FontChoice {
  const { face, size } = Object(value) as Partial<FontChoice>;
  const isFace = typeof face === 'string' && /^[\p{L}\p{N} ._-]{0,64}$/u.test(face);
  return isFace && typeof size === 'number' && size >= FONT_SIZES.min && size <= FONT_SIZES.max;
}
