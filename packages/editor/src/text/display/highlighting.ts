import { defineMixin, type Mixin, type Removal } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { TextRange } from '../../base/text-range.js';
import { Marks } from '../model/marks.js';
import type { TextChange } from '../model/text-change.js';
import { TextEditor } from '../model/text-editor.js';
import { rangeLayer } from '../view/range-layer.js';

/** How a range is highlighted. */
export interface HighlightOptions {
  /** Any CSS colour. */
  readonly color?: string;
  /** Where highlights overlap, a `high` one hides a `low` one, and a later one an earlier. */
  readonly priority?: 'low' | 'high';
}

/** A highlight, where it is now. */
export interface Highlight extends TextRange, Required<HighlightOptions> {}

/** A text that colours ranges without changing its content. */
export interface Highlighting {
  /** Highlights a range, which follows edits, until it is removed or another text is loaded. */
  highlightRange(range: TextRange, options?: HighlightOptions): Removal;
  /** The highlights, from the bottom one to the top one. */
  getHighlights(): Highlight[];
  /** Highlights a range for `duration` milliseconds, or until the next edit, move or flash. */
  flash(range: TextRange, options?: { duration?: number }): void;
}

const DEFAULT_COLOR = 'light-dark(#ffe58a, #6b5a1a)';
const FLASH_COLOR = 'color-mix(in srgb, var(--_accent) 45%, transparent)';

/** `text:highlighting`: highlighted ranges and flashes. */
export const Highlighting: Mixin<TextEditor, Highlighting> = defineMixin(
  { id: 'text:highlighting', requires: [TextEditor] },
  (Base) =>
    class extends Base implements Highlighting {
      readonly #marks = new Marks<Required<HighlightOptions>>(this, (marks) =>
        rangeLayer((view) => byPriority(marks.list(view.viewport, view.state))),
      );
      #endFlash: Removal | null = null;

      highlightRange(range: TextRange, options: HighlightOptions = {}): Removal {
        const { color = DEFAULT_COLOR, priority = 'low' } = options;
        return this.#marks.add(range, { color, priority });
      }

      getHighlights(): Highlight[] {
        return byPriority(this.#marks.list({ from: 0, to: this.length }));
      }

      flash(range: TextRange, { duration = 500 } = {}): void {
        this.#endFlash?.();
        const remove = this.highlightRange(range, { color: FLASH_COLOR, priority: 'high' });
        const timer = setTimeout(() => this.#endFlash?.(), duration);
        this.#endFlash = this.disposables.add(() => {
          clearTimeout(timer);
          remove();
        });
      }

      override afterEdit(edit: Edit<TextChange>): void {
        this.#endFlash?.();
        super.afterEdit(edit);
      }

      override afterSelectionChange(): void {
        this.#endFlash?.();
        super.afterSelectionChange();
      }
    },
);

function byPriority(highlights: Highlight[]): Highlight[] {
  return highlights.sort((a, b) => Number(a.priority === 'high') - Number(b.priority === 'high'));
}
