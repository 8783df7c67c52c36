import { isRecord, type Json } from 'mortise/core';

/** Wraps a value for storage, with the format's version and a checksum. */
export function seal(value: unknown): Json {
  const json = JSON.stringify(value);
  return { version: 1, sum: checksum(json), json };
}

/** The value that was sealed, or `undefined` if the record is damaged or of another version. */
export function unseal(record: unknown): Json | undefined {
  if (!isRecord(record) || record.version !== 1 || typeof record.json !== 'string') return;
  return record.sum === checksum(record.json) ? (JSON.parse(record.json) as Json) : undefined;
}

/** 32-bit FNV-1a over code units. */
function checksum(text: string): number {
  let sum = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum;
}
