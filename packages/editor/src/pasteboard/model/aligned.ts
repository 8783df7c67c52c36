import { defineMixin, type Mixin } from 'mortise/core';
import { centerOf, type Rect, type Size } from '../../painting/geometry.js';
import type { Snip } from '../../snips/snip.js';
import type { SnipEdit } from './pasteboard-hooks.js';
import { Pasteboard } from './pasteboard.js';

/** How a snip takes up spare room. */
export interface Stretch {
  /** Its share of what is left along the row or column. With 0 it keeps its size. */
  readonly along: number;
  /** Whether it fills the row's height or the column's width. Otherwise it is centred. */
  readonly across: boolean;
}

/** A pasteboard that lays its snips out in their order. A snip's own size is its minimum. */
export interface Aligned {
  /** Hook: which way the snips run. Defaults to `row`. */
  getDirection(): 'row' | 'column';
  /** Hook: the space between the snips and around them. */
  getGap(): number;
  /** Hook: how a snip stretches. By default a box does both ways, and no other snip does. */
  getStretch(snip: Snip): Stretch;
}

const AXES = {
  row: { along: 'x', length: 'width', across: 'y', breadth: 'height' },
  column: { along: 'y', length: 'height', across: 'x', breadth: 'width' },
} as const;

/** `pasteboard:aligned`: a row or a column. Those in boxes within each other make any layout. */
export const Aligned: Mixin<Pasteboard, Aligned> = defineMixin(
  { id: 'pasteboard:aligned', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements Aligned {
      getDirection(): 'row' | 'column' {
        return 'row';
      }

      getGap(): number {
        return 8;
      }

      getStretch({ editor }: Snip): Stretch {
        return { along: editor ? 1 : 0, across: editor !== null };
      }

      override getMinimumSize(): Size {
        const { length, breadth } = AXES[this.getDirection()];
        const gap = this.getGap();
        const size = { width: 0, height: 0, [length]: gap };
        for (const snip of laidOut(this)) {
          const own = this.getOwnBounds(snip);
          size[length] += own[length] + gap;
          size[breadth] = Math.max(size[breadth], own[breadth] + 2 * gap);
        }
        return size;
      }

      override arrange(room: Size): Map<Snip, Rect> {
        const { along, length, across, breadth } = AXES[this.getDirection()];
        const [gap, least] = [this.getGap(), this.getMinimumSize()];
        const items = laidOut(this).map((snip) => ({ snip, stretch: this.getStretch(snip) }));
        const shares = items.reduce((sum, { stretch }) => sum + stretch.along, 0);
        const share = shares > 0 ? Math.max(0, room[length] - least[length]) / shares : 0;
        const span = Math.max(room[breadth], least[breadth]) - 2 * gap;
        let next = gap;
        return new Map(
          items.map(({ snip, stretch }) => {
            const rect = { ...this.getOwnBounds(snip), [along]: next };
            rect[length] += stretch.along * share;
            if (stretch.across) rect[breadth] = span;
            rect[across] = gap + (span - rect[breadth]) / 2;
            next += rect[length] + gap;
            return [snip, rect];
          }),
        );
      }

      /** A snip that is dropped among the others takes that place in the order. */
      override afterMove(edit: SnipEdit): void {
        super.afterMove(edit);
        const { snip, bounds, origin } = edit;
        if (origin === 'undo' || origin === 'redo') return;
        const { along } = AXES[this.getDirection()];
        const middle = centerOf({ ...this.getBounds(snip), x: bounds.x, y: bounds.y })[along];
        const above = laidOut(this).findLast(
          (other) => other !== snip && centerOf(this.getBounds(other))[along] < middle,
        );
        this.reorder([snip], above ? { above } : 'back');
      }
    },
);

function laidOut(board: Pasteboard): Snip[] {
  return board.snips.filter(({ anchors }) => anchors.length === 0);
}
