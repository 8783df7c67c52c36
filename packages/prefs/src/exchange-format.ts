import { isRecord, UserError, type Json } from 'mortise/core';

const FORMAT = 'mortise-preferences';
const VERSION = 1;
const MOST_CHARACTERS = 1_000_000;

/** Values by the names of their preferences, as they are stored. */
export type NamedValues = Readonly<Record<string, Json>>;

/** The text of an exported file. */
export function writeExport(values: NamedValues): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, values }, null, 2)}\n`;
}

/** The values in the text of an exported file. */
export function readExport(text: string): NamedValues {
  if (text.length > MOST_CHARACTERS) {
    throw new UserError('A preferences file cannot be longer than a million characters.');
  }
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new UserError('This is not a preferences file: it is not valid JSON.', { cause });
  }
  if (!isRecord(data) || data.format !== FORMAT || !isRecord(data.values)) {
    throw new UserError('This is not a preferences file.');
  }
  if (data.version !== VERSION) {
    throw new UserError('This preferences file is from another version of the application.');
  }
  return data.values as NamedValues;
}
