import { EditorSelection } from '@codemirror/state';
import type { Json } from 'mortise/core';
import type { SelectionStorage } from '../../base/edit.js';
import type { TextContent } from './text-content.js';

/** Stores a text's selections as `[anchor, head]` pairs, after the index of the main one. */
export function textSelectionStorage(content: TextContent): SelectionStorage {
  return {
    write(selection) {
      const { mainIndex, ranges } = selection as EditorSelection;
      return [mainIndex, ...ranges.map(({ anchor, head }) => [anchor, head])];
    },
    read(json: Json) {
      const [main, ...pairs] = json as [number, ...[number, number][]];
      const ranges = pairs.map(([anchor, head]) => EditorSelection.range(anchor, head));
      return EditorSelection.create(ranges, main);
    },
    select: (selection) => content.restoreSelection(selection, false),
  };
}

/** What a text of `length` positions has of a selection. */
export function selectionWithin(selection: EditorSelection, length: number): EditorSelection {
  const { ranges, mainIndex } = selection;
  if (ranges.every(({ to }) => to <= length)) return selection;
  const fitted = ranges.map(({ anchor, head }) =>
    EditorSelection.range(Math.min(anchor, length), Math.min(head, length)),
  );
  return EditorSelection.create(fitted, mainIndex);
}
