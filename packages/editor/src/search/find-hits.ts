import type { Text } from '@codemirror/state';
import { UserError } from 'mortise/core';
import { compileQuery, type SearchQuery } from './query.js';
import { scanText, type Hits, type ScanJob } from './scan-text.js';

const MOST_HITS = 1_000_000;
/** A plain search reads this many characters in one task. */
export const SLICE_LENGTH = 500_000;
/** A pattern gets two seconds, and one more for every five million characters. */
const patience = (length: number): number => 2000 + length / 5000;

/** How a search is run. */
export interface HitOptions {
  readonly signal: AbortSignal;
  readonly template?: string;
}

/**
 * Finds every hit without holding up the page: at once in a small text, in slices in a large one,
 * and in a worker for a pattern, which may never finish. A problem is a `UserError`.
 */
export function findHits(doc: Text, query: SearchQuery, options: HitOptions): Hits | Promise<Hits> {
  const { signal, template } = options;
  const pattern = compileQuery(query);
  if (!query.isRegExp && doc.length > SLICE_LENGTH) return scanInSlices(doc, pattern, signal);
  const job = {
    text: doc.toString(),
    pattern,
    from: 0,
    until: Infinity,
    limit: MOST_HITS + 1,
    template,
  };
  const isRisky = query.isRegExp && typeof Worker !== 'undefined';
  return isRisky ? scanInWorker(job, signal).then(checkCount) : checkCount(scanText(job));
}

async function scanInSlices(doc: Text, pattern: RegExp, signal: AbortSignal): Promise<Hits> {
  const hits: Hits = { starts: [], ends: [], replacements: [] };
  for (let start = 0; start < doc.length; start += SLICE_LENGTH) {
    const offset = Math.max(0, start - 2);
    const { starts, ends } = scanText({
      text: doc.sliceString(offset, start + SLICE_LENGTH + 2 * pattern.source.length + 2),
      pattern,
      from: Math.max(start, hits.ends.at(-1) ?? 0) - offset,
      until: start + SLICE_LENGTH - offset,
      limit: Infinity,
    });
    for (const position of starts) hits.starts.push(offset + position);
    for (const position of ends) hits.ends.push(offset + position);
    checkCount(hits);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  return hits;
}

async function scanInWorker(job: ScanJob, signal: AbortSignal): Promise<Hits> {
  const source = `onmessage = ({ data }) => postMessage((${scanText.toString()})(data));`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise<Hits>((resolve, reject) => {
      const failure = (message: string) => () => reject(new UserError(message));
      worker = new Worker(url);
      worker.onmessage = ({ data }: MessageEvent<Hits>) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new UserError('The browser could not run this pattern'));
      };
      signal.addEventListener('abort', failure('The search was stopped'));
      timer = setTimeout(failure('The pattern takes too long'), patience(job.text.length));
      worker.postMessage(job);
    });
  } finally {
    clearTimeout(timer);
    worker?.terminate();
    URL.revokeObjectURL(url);
  }
}

function checkCount(hits: Hits): Hits {
  if (hits.starts.length > MOST_HITS) throw new UserError('Over a million matches');
  return hits;
}

/** How many of the sorted `positions` lie before `position`. */
export function countBefore(positions: readonly number[], position: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((positions[middle] ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
