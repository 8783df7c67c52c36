import { decodeClipping, encodeClipping, type Clipping } from 'mortise/core';

/** What a paste or a drop carries. Call it during the event. */
export function clippingIn(transfer: DataTransfer | null): Clipping {
  const images = Array.from(transfer?.files ?? []).filter(({ type }) => type.startsWith('image/'));
  return { ...decodeClipping((type) => transfer?.getData(type) ?? ''), images };
}

/** Answers the browser's cut or copy with a clipping. Returns whether it could. */
export function putClipping(event: ClipboardEvent, clipping: Clipping): boolean {
  const transfer = event.clipboardData;
  if (!transfer) return false;
  for (const [type, content] of Object.entries(encodeClipping(clipping)))
    transfer.setData(type, content);
  event.preventDefault();
  return true;
}
