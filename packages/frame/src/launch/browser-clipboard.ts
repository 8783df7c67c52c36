import {
  decodeClipping,
  encodeClipping,
  UserError,
  type Clipping,
  type SystemClipboard,
} from 'mortise/core';

/** The system's clipboard, which a browser may withhold from menus but never from keys. */
export const browserClipboard: SystemClipboard = {
  read: () =>
    explained(
      'The browser did not let this page read the clipboard. The keyboard shortcut still works.',
      read,
    ),
  write: (clipping) =>
    explained(
      'The browser did not let this page change the clipboard. The keyboard shortcut still works.',
      () => write(clipping),
    ),
};

/** A browser without `ClipboardItem` reads back only the text of this. */
let lastByCommand: Clipping | undefined;

async function read(): Promise<Clipping> {
  if (!hasItems()) {
    const text = await navigator.clipboard.readText();
    return lastByCommand?.text === text ? lastByCommand : { text };
  }
  const texts = new Map<string, string>();
  const images: Blob[] = [];
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      if (type === 'image/png') images.push(await item.getType(type));
      if (type.startsWith('text/')) texts.set(type, await (await item.getType(type)).text());
    }
  }
  return { ...decodeClipping((type) => texts.get(type) ?? ''), images };
}

async function write(clipping: Clipping): Promise<void> {
  if (!hasItems()) writeByCommand(clipping);
  else if (clipping.data === undefined) await navigator.clipboard.writeText(clipping.text);
  else await navigator.clipboard.write([toItem(clipping)]);
}

function toItem(clipping: Clipping): ClipboardItem {
  // Chrome takes strings only from version 133.
  const blobs = Object.entries(encodeClipping(clipping)).map(
    ([type, text]) => [type, new Blob([text], { type })] as const,
  );
  return new ClipboardItem(Object.fromEntries(blobs));
}

function hasItems(): boolean {
  const clipboard = (navigator as Partial<Navigator>).clipboard ?? {};
  return typeof ClipboardItem === 'function' && 'read' in clipboard && 'write' in clipboard;
}

/** For Firefox before 127, and for pages that are not served securely. */
function writeByCommand(clipping: Clipping): void {
  const fill = (event: ClipboardEvent): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
    for (const [type, text] of Object.entries(encodeClipping(clipping))) {
      event.clipboardData?.setData(type, text);
    }
    lastByCommand = clipping;
  };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // Safari otherwise copies only while it sees a selection.
  addEventListener('beforecopy', (event) => event.preventDefault(), options);
  addEventListener('copy', fill, options);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- there is no other way here
  document.execCommand('copy');
  listening.abort();
  if (lastByCommand !== clipping) throw new Error('The copy command was refused.');
}

async function explained<T>(refusal: string, access: () => Promise<T>): Promise<T> {
  try {
    return await access();
  } catch (cause) {
    throw new UserError(refusal, { cause });
  }
}
