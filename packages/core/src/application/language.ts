import type { ServiceKey } from './application.js';
import type { Translation } from './phrase.js';

/** The language that an application speaks. */
export interface Language {
  /** A language tag such as `de` or `ar-EG`, for numbers, dates and screen readers. */
  readonly locale: string;
  /** Which way the interface runs. By default, as the page does. */
  readonly direction?: 'ltr' | 'rtl';
  /** Translations by their English text. What is missing stays English. */
  readonly messages: Readonly<Record<string, Translation>>;
}

/** The language service. Its default is English; provide another before `launch`. */
export const Language: ServiceKey<Language> = { create: () => ({ locale: 'en', messages: {} }) };
