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
      const within = (position: number): number => Math.min(position, content.state.doc.length);
      const ranges = pairs.map(([anchor, head]) =>
        EditorSelection.range(within(anchor), within(head)),
      );
      return EditorSelection.create(ranges, main);
    },
    select(selection) {
      const spec = { selection: selection as EditorSelection, filter: false };
      content.commit(content.state.update(spec));
    },
  };
}
