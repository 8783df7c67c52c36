import type { Editor } from '../../base/editor.js';
import { listHosts, type LinkEnd } from './link-host.js';

/** The snips and lines that are a query, then those that start with it, then those with all its words. */
export function* searchTargets(root: Editor, query: string): Generator<LinkEnd> {
  const whole = query.trim().toLowerCase();
  const words = whole.split(/\s+/);
  const rankOf = (text: string): number => {
    const lower = text.trim().toLowerCase();
    if (lower.startsWith(whole)) return lower === whole ? 0 : 1;
    return words.every((word) => lower.includes(word)) ? 2 : -1;
  };
  for (const rank of [0, 1, 2])
    for (const host of listHosts(root)) yield* host.listPickable((text) => rankOf(text) === rank);
}
