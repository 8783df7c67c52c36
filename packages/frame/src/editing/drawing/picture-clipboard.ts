import { SystemClipboard, UserError } from 'mortise/core';
import type { Frame } from '../../base/frame.js';

const SVG = 'image/svg+xml';

/** Copies a PNG. It is promised and not awaited, as Safari allows a copy only during the user's press. */
export async function copyPng(frame: Frame, png: Promise<Blob>): Promise<void> {
  // A picture that cannot be made gives a better reason than the clipboard does.
  const [made, written] = await Promise.allSettled([png, write(frame, { 'image/png': png })]);
  if (made.status === 'rejected') throw made.reason;
  if (written.status === 'rejected') {
    const message = 'The browser did not let this page copy a picture. It can still be exported.';
    throw new UserError(message, { cause: written.reason });
  }
}

/** Copies an SVG document as text, and as a picture too where the browser has that type. */
export async function copySvg(frame: Frame, svg: string): Promise<void> {
  const blobs = ['text/plain', SVG].map((type) => [type, new Blob([svg], { type })] as const);
  try {
    await write(frame, Object.fromEntries(blobs));
  } catch {
    await frame.app.get(SystemClipboard).write({ text: svg });
  }
}

/** A frame may be in a window of its own, and only the focused window can copy. */
async function write(frame: Frame, blobs: Record<string, Blob | Promise<Blob>>): Promise<void> {
  const { navigator } = frame.ownerDocument.defaultView ?? window;
  if (typeof ClipboardItem !== 'function' || !('write' in navigator.clipboard))
    throw new Error('This browser copies only text.');
  await navigator.clipboard.write([new ClipboardItem(blobs)]);
}
