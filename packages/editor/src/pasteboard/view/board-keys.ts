import { Keyboard } from 'mortise/core';
import type { BoardPointer } from './board-pointer.js';
import type { BoardViewport } from './board-viewport.js';

/** Passes a canvas's keys to its pasteboard. Tab after Escape leaves, however many snips there are. */
export function connectKeys(viewport: BoardViewport, pointer: BoardPointer): void {
  const { board } = viewport;
  let isLeaving = false;
  viewport.listen('keyup', (event) => pointer.noteKey(event));
  viewport.listen('keydown', (event) => {
    const leaves = isLeaving && (event.key === 'Tab' || event.code === 'Tab');
    if (event.key !== 'Shift') isLeaving = event.key === 'Escape' && !board.focusedSnip;
    if (!leaves && (pointer.noteKey(event) || board.handleKey(event))) event.preventDefault();
  });
  viewport.listen('blur', () => {
    isLeaving = false;
    board.app.get(Keyboard).breakSequence();
  });
}
