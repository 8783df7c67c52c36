import { Snip } from 'mortise/editor';
import { checkAddress, type Hyperlinks, type LinkEnd } from 'mortise/editor/diagram';

/** What the user may mean by some typing, or else why it can mean nothing. */
export interface Choices {
  readonly choices: readonly (LinkEnd | string)[];
  readonly problem?: unknown;
}

/** The web address and the targets for what has been typed, the likeliest first. */
export function listChoices(links: Hyperlinks, typed: string): Choices {
  const query = typed.trim();
  const { selection } = links;
  const targets = links
    .findTargets(query)
    .filter((end) => !selection.some((own) => isIn(own, end)));
  // A colon before digits starts a port.
  const hasScheme = /^[a-z][\w+.-]*:(?!\d|\s|$)/i.test(query);
  if (!hasScheme && !/^[^\s/.@]+\.[^\s.]\S*$/.test(query)) return { choices: targets };
  try {
    const address = checkAddress(hasScheme ? query.replaceAll(' ', '%20') : `https://${query}`);
    const isSure = hasScheme || /^www\.|\//i.test(query);
    return { choices: isSure ? [address, ...targets] : [...targets, address] };
  } catch (error) {
    const problem = hasScheme && /^https?:\/*$/i.test(query) ? undefined : error;
    return { choices: targets, problem };
  }
}

/** A link to where it starts leads nowhere. */
function isIn(source: LinkEnd, target: LinkEnd): boolean {
  if (source instanceof Snip || target instanceof Snip) return source === target;
  return source.editor === target.editor && source.from >= target.from && source.to <= target.to;
}
