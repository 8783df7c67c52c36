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

async function read(): Promise<Clipping> {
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

function write(clipping: Clipping): Promise<void> {
  return clipping.data === undefined
    ? navigator.clipboard.writeText(clipping.text)
    : navigator.clipboard.write([new ClipboardItem(encodeClipping(clipping))]);
}

async function explained<T>(refusal: string, access: () => Promise<T>): Promise<T> {
  try {
    return await access();
  } catch (cause) {
    throw new UserError(refusal, { cause });
  }
}
