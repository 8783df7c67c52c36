import type { Json } from './json.js';

/** What a clipboard or a drag carries. */
export interface Clipping {
  /** What any program can take. */
  readonly text: string;
  /** The same with all that only Mortise understands. Anyone may have written it. */
  readonly data?: Json;
  readonly images?: readonly Blob[];
}

/**
 * A clipping by media type. The data rides in an attribute of the HTML, the one rich type that all
 * browsers pass between tabs, from keys and from menus.
 */
export function encodeClipping({ text, data }: Clipping): Record<string, string> {
  if (data === undefined) return { 'text/plain': text };
  const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const payload = encodeURIComponent(JSON.stringify(data));
  return {
    'text/plain': text,
    // An element with nothing in it would not survive a browser's sanitising.
    'text/html': `<pre data-mortise="${payload}">${escaped || '&nbsp;'}</pre>`,
  };
}

/** Reads what {@link encodeClipping} wrote. The HTML is searched, never parsed, so nothing loads. */
export function decodeClipping(getType: (type: string) => string): Clipping {
  const text = getType('text/plain');
  const payload = /<pre\b[^<>]*? data-mortise="([^"]*)"/.exec(getType('text/html'))?.[1];
  try {
    return payload ? { text, data: JSON.parse(decodeURIComponent(payload)) as Json } : { text };
  } catch {
    // Another program has been at the HTML, and the text is still good.
    return { text };
  }
}
