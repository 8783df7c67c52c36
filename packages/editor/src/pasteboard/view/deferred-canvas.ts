import { ExtensionPoints } from 'mortise/core';
import type { Pasteboard } from '../model/pasteboard.js';
import type { PasteboardCanvas } from './pasteboard-canvas.js';

let Canvas: typeof PasteboardCanvas | undefined;

/** Notes that the canvas's code is there, as it is from the start in a program that imports it. */
export function noteCanvasLoaded(Class: typeof PasteboardCanvas): void {
  Canvas = Class;
}

/** Fetches the canvas's code, which a text needs only for its pasteboard boxes. */
export async function loadCanvas(): Promise<typeof PasteboardCanvas> {
  return Canvas ?? (await import('./pasteboard-canvas.js')).PasteboardCanvas;
}

/** A canvas for a pasteboard or, while the code is on its way, an element that will hold one. */
export function createDeferredCanvas(editor: Pasteboard): HTMLElement {
  const create = (Class: typeof PasteboardCanvas): HTMLElement =>
    editor.app.get(ExtensionPoints).create(Class, { editor });
  if (Canvas) return create(Canvas);
  const holder = document.createElement('div');
  editor.app.track(loadCanvas().then((Class) => holder.append(create(Class))));
  return holder;
}
