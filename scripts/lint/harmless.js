/** The features that may be used although a supported browser lacks them, each with its reason. */
export const harmless = new Set([
  // Only the browsers that have it hand out files on the disk.
  'api.FileSystemFileHandle.createWritable',
  // Safari has no forced colours and no scroll anchoring to turn off, and restores no context.
  'css.properties.forced-color-adjust',
  'css.properties.overflow-anchor',
  'api.HTMLCanvasElement.contextrestored_event',
  // Without these, a shrunk picture is a little coarser and a strip that overflows has a scroll bar.
  'api.CanvasRenderingContext2D.imageSmoothingQuality',
  'css.properties.scrollbar-width',
  // The middle button is only a short cut for closing a tab.
  'api.Element.auxclick_event',
]);
