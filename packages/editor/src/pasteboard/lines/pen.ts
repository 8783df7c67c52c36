import { defineMixin, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import { inflate } from '../../painting/geometry.js';
import { Kinds } from '../../snips/kinds.js';
import { addFeature } from '../model/features.js';
import type { Replacement } from '../model/pasteboard-change.js';
import { Pasteboard } from '../model/pasteboard.js';
import { placed } from '../model/placement.js';
import type { Tool } from '../model/tools/tool.js';
import { marginOf, PenSnip, type PenData } from './pen-snip.js';
import { PenStroke } from './pen-stroke.js';

const penTool: Tool = {
  label: 'Pen',
  key: 'p',
  icon: 'M2.5 13.5l.8-3.3 7.6-7.6a1.4 1.4 0 012 0l.5.5a1.4 1.4 0 010 2l-7.6 7.6zM9.5 4l2.5 2.5',
  snipKind: PenSnip,
  staysInHand: true,
  begin(board, start) {
    const stroke = new PenStroke(start, board.tools.styleFor(PenSnip));
    const finish = (): boolean =>
      board.insertAll(stroke.finish().map(({ snip, place }) => ({ snip, ...place })));
    // A change of colour between strokes is then for the next one alone.
    board.select([]);
    return {
      trace: (pointer) => stroke.add(pointer),
      preview: () => ({ shows: stroke.preview(), marks: [] }),
      finish,
      click: finish,
    };
  },
};

/** `pasteboard:pen`: the Pen tool, which draws a {@link PenSnip} for each stroke. */
export const Pen: Mixin<Pasteboard, object> = defineMixin(
  { id: 'pasteboard:pen', requires: [Pasteboard] },
  (Base) =>
    class extends Base {
      constructor(options?: EditorOptions) {
        super(options);
        this.app.get(Kinds).addSnipKind(PenSnip);
        this.tools.add('pen', penTool);
        addFeature(this, { rules: { amend: (edit) => edit.map(keepingPath) } });
      }
    },
);

/** Keeps a stroke's path in its place when its ink gets broader or narrower. */
function keepingPath(replacement: Replacement): Replacement {
  const { before, after } = replacement;
  if (!before || !after || !(after.snip instanceof PenSnip)) return replacement;
  const [was, now] = [before.data, after.data] as [PenData, PenData];
  const growth = marginOf(now.strokeWidth) - marginOf(was.strokeWidth);
  if (growth === 0 || was.points !== now.points || before.x !== after.x || before.y !== after.y)
    return replacement;
  // A file may hold a rectangle that is smaller than its margins.
  const rect = inflate(before, Math.max(growth, -before.width / 2, -before.height / 2));
  return { before, after: placed(after.snip, now, { ...after, ...rect }) };
}
