/** A message with values in it, kept apart until its language is known. */
export class Phrase {
  /** The English message with `{0}`, `{1}` and so on for the values: its key in a language. */
  readonly key: string;
  readonly values: readonly unknown[];

  constructor(parts: readonly string[], values: readonly unknown[]) {
    this.key = parts.reduce((key, part, index) => `${key}{${index - 1}}${part}`);
    this.values = values;
  }

  /** The message in English. */
  toString(): string {
    return write(this, { locale: 'en', messages: {} });
  }
}

/** A message for the user: plain English, or a {@link phrase}. */
export type Wording = string | Phrase;

/** A message in another language: a text with `{0}` for the first value, or a function of the values. */
export type Translation = string | ((...values: never[]) => string);

/**
 * Tags a template as a message to be translated later, such as an error's.
 *
 * @example
 * throw new UserError(phrase`“${name}” does not exist.`);
 */
export function phrase(parts: TemplateStringsArray, ...values: unknown[]): Phrase {
  return new Phrase(parts, values);
}

/** A message in a language, or in English if that lacks it. */
export function write(
  wording: Wording,
  language: { readonly locale: string; readonly messages: Readonly<Record<string, Translation>> },
): string {
  const { key, values } = typeof wording === 'string' ? { key: wording, values: [] } : wording;
  const found = (Object.hasOwn(language.messages, key) && language.messages[key]) || key;
  const resolved = values.map((value) => {
    const inner = value instanceof Error ? wordingOf(value) : value;
    return inner instanceof Phrase || value instanceof Error
      ? write(inner as Wording, language)
      : value;
  });
  if (typeof found === 'function') return found(...(resolved as never[]));
  return found.replace(/\{(\d+)\}/g, (place, index: string) => {
    if (Number(index) >= resolved.length) return place;
    const value = resolved[Number(index)];
    return typeof value === 'number' ? formatNumber(value, language.locale) : String(value);
  });
}

function wordingOf(error: Error): Wording {
  return (error as { wording?: Wording }).wording ?? (error.message || error.name);
}

const numberFormats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

/** Making a format costs far more than using one, and status lines write numbers at each key. */
function formatNumber(value: number, locale: string): string {
  const format = numberFormats.get(locale) ?? new Intl.NumberFormat(locale);
  numberFormats.set(locale, format);
  return format.format(value);
}
