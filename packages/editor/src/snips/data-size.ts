import type { SnipData } from './snip.js';

/** Roughly what a snip's JSON takes beside its strings. */
const OVERHEAD = 200;

/** Roughly how many characters a snip with this data is saved in. */
export function sizeOfData(data: SnipData): number {
  let size = OVERHEAD;
  for (const name in data) {
    const value = data[name];
    if (typeof value === 'string') size += value.length;
    else if (typeof value === 'object') size += JSON.stringify(value).length;
  }
  return size;
}
