import { UserError } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import type { Passage } from '../base/passage.js';
import type { TextRange } from '../base/text-range.js';
import { Corpus } from './corpus.js';
import { countBefore, findHits } from './find-hits.js';
import type { SearchQuery } from './query.js';
import type { Hits } from './scan-text.js';

/** Which hit has exactly this range. */
export function indexOf({ starts, ends }: Hits, { from, to }: TextRange): number | null {
  const index = countBefore(starts, from);
  return starts[index] === from && ends[index] === to ? index : null;
}

/** Replaces every hit, or only the selected one. A problem with the query is a `UserError`. */
export function replaceHits(
  editor: Editor,
  request: { query: SearchQuery | null; text: string; isSelectedOnly: boolean },
): number | Promise<number> {
  const { query, text, isSelectedOnly } = request;
  if (!query || editor.isLocked) return 0;
  const corpus = new Corpus(editor);
  const { selection } = corpus;
  const apply = (all: Hits): number => {
    if (editor.contentVersion !== corpus.version) {
      throw new UserError('The text changed during the search, so nothing was replaced.');
    }
    const hits = corpus.confine(all);
    const changes = new Map<Passage, (TextRange & { insert: string })[]>();
    for (const index of isSelectedOnly ? [indexOf(hits, selection) ?? -1] : hits.starts.keys()) {
      const found = corpus.locate(hits, index);
      if (!found) continue;
      const list = changes.get(found.passage) ?? [];
      changes.set(found.passage, list);
      list.push({ from: found.from, to: found.to, insert: hits.replacements[index] ?? text });
    }
    // From the last to the first, so that no passage has moved when its turn comes.
    return editor.editSequence(() =>
      [...changes].reduceRight(
        (count, [passage, list]) =>
          count + (passage.replace(list, isSelectedOnly) ? list.length : 0),
        0,
      ),
    );
  };
  const template = query.isRegExp ? text : undefined;
  const hits = findHits(corpus.doc, query, { signal: new AbortController().signal, template });
  return hits instanceof Promise ? hits.then(apply) : apply(hits);
}
