/** One search of one string. */
export interface ScanJob {
  readonly text: string;
  readonly pattern: RegExp;
  /** Hits start from `from` and before `until`. The rest of the text is their context. */
  readonly from: number;
  readonly until: number;
  readonly limit: number;
  /** What replaces each hit, with `$1`, `$<name>`, `$&`, `$$`, `\n` and `\t` to fill in. */
  readonly template?: string;
}

/** Hits in order, and with a template, what replaces each. */
export interface Hits {
  readonly starts: number[];
  readonly ends: number[];
  readonly replacements: string[];
}

/** Finds up to `limit` hits. A worker runs this function's source, so it uses nothing outside it. */
export function scanText({ text, pattern, from, until, limit, template }: ScanJob): Hits {
  const hits: Hits = { starts: [], ends: [], replacements: [] };
  pattern.lastIndex = from;
  for (const match of text.matchAll(pattern)) {
    if (match.index >= until || hits.starts.length >= limit) break;
    // This character stands for an embedded item, which a replacement would destroy.
    if (match[0].includes('\uFFFC')) continue;
    hits.starts.push(match.index);
    hits.ends.push(match.index + match[0].length);
    if (template === undefined) continue;
    const filled = template.replace(/\\[nt\\]|\$(?:[$&]|\d\d?|<\w+>)/g, (code) => {
      if (code.startsWith('\\')) return { n: '\n', t: '\t' }[code.charAt(1)] ?? '\\';
      if (code === '$$' || code === '$&') return code === '$$' ? '$' : match[0];
      if (code.endsWith('>')) return match.groups?.[code.slice(2, -1)] ?? '';
      const digits = Number(code.slice(1)) < match.length ? code.length : 2;
      const group = Number(code.slice(1, digits));
      return group < match.length ? (match[group] ?? '') + code.slice(digits) : code;
    });
    hits.replacements.push(filled);
  }
  return hits;
}
