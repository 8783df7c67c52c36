import { copiedWith, Pasteboard, type Snip } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';

/** The pasteboard that has the caret, or else the nearest around the box that has it. */
export function findBoard(frame: Frame): Pasteboard | null {
  let editor = frame.getActiveEditor();
  while (editor && !(editor instanceof Pasteboard)) editor = editor.parent;
  return editor;
}

/** The name of a file for a picture of a pasteboard. */
export function nameOfPicture({ root }: Pasteboard, extension: string): string {
  return `${root.label.replace(/(?<=.)\.[^.]*$/, '')}.${extension}`;
}

/** What a picture of the selection shows: all that a copy would take too. Without one, `undefined`. */
export function listPictured(board: Pasteboard): Snip[] | undefined {
  const { selection } = board;
  if (selection.length === 0) return undefined;
  return [...selection, ...copiedWith(board, selection).map(({ snip }) => snip)];
}

/** A PNG of some of a pasteboard's snips, or else of all. */
export async function pngOf(board: Pasteboard, snips?: readonly Snip[]): Promise<Blob> {
  return (await import('./png.js')).exportPng(board, { snips });
}
