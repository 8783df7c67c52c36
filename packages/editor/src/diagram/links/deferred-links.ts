import type { Application } from 'mortise/core';
import type { attachLinks } from './span-links.js';

type Attach = typeof attachLinks;

let loaded: Attach | undefined;

/** Notes that the code for links is there, as it is from the start in a program that imports `Hyperlinks`. */
export function noteLinksLoaded(attach: Attach): void {
  loaded = attach;
}

/** Uses that code at once if it is there. Otherwise a first screen does not wait for it. */
export function withLinks(app: Application, use: (attach: Attach) => void): void {
  if (loaded) use(loaded);
  else app.track(import('./span-links.js').then((module) => use(module.attachLinks)));
}
