import {
  defineMixin,
  type InstanceOf,
  type Mixin,
  type Removal,
  type ServiceKey,
} from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { TextRange } from '../../base/text-range.js';
import type { TextChange } from '../model/text-change.js';
import { Highlighting } from './highlighting.js';

/** A text that shows where a program went wrong. An application shows one error at a time. */
export interface ErrorMarks {
  /** Marks ranges until the next edit or error, and puts the caret at the first. `[]` clears all. */
  markError(ranges: readonly TextRange[]): void;
}

const COLOR = 'color-mix(in srgb, var(--_danger) 28%, transparent)';

const ShownError: ServiceKey<{ clear: Removal | null }> = { create: () => ({ clear: null }) };

/** `text:error-marks`: the place of an error, marked in its source. */
export const ErrorMarks: Mixin<InstanceOf<typeof Highlighting>, ErrorMarks> = defineMixin(
  { id: 'text:error-marks', requires: [Highlighting] },
  (Base) =>
    class extends Base implements ErrorMarks {
      #clear: Removal | null = null;

      markError(ranges: readonly TextRange[]): void {
        for (const range of ranges) this.checkRange(range);
        const shown = this.app.get(ShownError);
        shown.clear?.();
        if (!ranges[0]) return;
        const marks = ranges.map((range) =>
          this.highlightRange(range, { color: COLOR, priority: 'high' }),
        );
        shown.clear = this.#clear = this.disposables.add(() => {
          shown.clear = this.#clear = null;
          for (const remove of marks) remove();
        });
        this.setSelection(ranges[0].from);
      }

      override afterEdit(edit: Edit<TextChange>): void {
        this.#clear?.();
        super.afterEdit(edit);
      }
    },
);
