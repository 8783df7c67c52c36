import type { Removal } from 'mortise/core';
import type { FrameGroup } from '../base/frame-group.js';

/**
 * Keeps the browser from leaving the page for a file or a link that is dropped where nothing takes
 * it. Files dropped outside the frames, as on a tab, count as dropped on the active one.
 */
export function catchStrayDrops(area: Document | HTMLElement, group: FrameGroup): Removal {
  const listening = new AbortController();
  const { signal } = listening;
  const take = (event: Event): void => {
    const { dataTransfer, defaultPrevented, type } = event as DragEvent;
    const path = event.composedPath();
    const hasFiles = dataTransfer?.types.includes('Files');
    if (defaultPrevented || !(hasFiles || dataTransfer?.types.includes('text/uri-list'))) return;
    const taker = hasFiles ? 'input[type=file]:enabled' : ':read-write';
    if (path[0] instanceof Element && path[0].matches(taker)) return;
    event.preventDefault();
    if (type === 'drop' && hasFiles && !group.frames.some((frame) => path.includes(frame))) {
      group.activeFrame?.dispatchEvent(new DragEvent(type, { dataTransfer, cancelable: true }));
    }
  };
  for (const type of ['dragover', 'drop']) area.addEventListener(type, take, { signal });
  return () => listening.abort();
}
