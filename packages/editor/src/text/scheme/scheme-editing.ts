import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Keymapped } from '../../base/keymapped.js';
import type { TextRange } from '../../base/text-range.js';
import { Coloring } from '../coloring/coloring.js';
import { isEditable, rewriteEach } from '../model/commands/command-parts.js';
import type { TextEditorOptions } from '../model/text-editor.js';
import { commentOut, insertReturn, tabify, uncomment } from './scheme-edits.js';
import { installScheme } from './scheme-mode.js';
import { backwardSexp, downSexp, forwardSexp, upSexp } from './sexps.js';

/** A text of Scheme code. What moves the caret is a command, such as `forward-sexp`. */
export interface SchemeEditing {
  /** The end of the next S-expression, or `null` if there is none or it is broken. */
  getForwardSexp(position: number): number | null;
  /** The start of the last S-expression, or `null` if there is none or it is broken. */
  getBackwardSexp(position: number): number | null;
  /** The opening parenthesis of the S-expression around a position. */
  findUpSexp(position: number): number | null;
  /** The start of the first item in the next list. */
  findDownSexp(position: number): number | null;
  /** Indents the lines of a range or the selection. Returns `false` if the text is locked. */
  tabify(range?: TextRange): boolean;
  /** Indents every line. */
  tabifyAll(): boolean;
  /** Puts a semicolon before the lines of a range or the selection. */
  commentOut(range?: TextRange): boolean;
  /** Takes a semicolon from the start of the lines of a range or the selection. */
  uncomment(range?: TextRange): boolean;
  /** Hook: whether Enter indents the new line. */
  shouldTabifyOnReturn(): boolean;
}

/** `scheme:text`: a text that is always in Scheme mode. */
export const SchemeEditing: Mixin<InstanceOf<typeof Coloring> & Keymapped, SchemeEditing> =
  defineMixin(
    { id: 'scheme:text', requires: [Coloring, Keymapped] },
    (Base) =>
      class extends Base implements SchemeEditing {
        constructor(options?: TextEditorOptions) {
          super(options);
          installScheme(this);
          const breakLine = (): boolean =>
            rewriteEach(this, ({ from, to }) => ({
              changes: { from, to, insert: '\n' },
              caret: from + 1,
            }));
          const run = (): boolean =>
            this.shouldTabifyOnReturn() ? insertReturn(this) : breakLine();
          this.commands.add({ 'insert-return': { label: 'New Line', isEnabled: isEditable, run } });
        }

        getForwardSexp(position: number): number | null {
          return forwardSexp(this.parens, position);
        }

        getBackwardSexp(position: number): number | null {
          return backwardSexp(this.parens, position);
        }

        findUpSexp(position: number): number | null {
          return upSexp(this.parens, position);
        }

        findDownSexp(position: number): number | null {
          return downSexp(this.parens, position);
        }

        tabify(range?: TextRange): boolean {
          return tabify(this, this.#rangesOf(range));
        }

        tabifyAll(): boolean {
          return this.tabify({ from: 0, to: this.length });
        }

        commentOut(range?: TextRange): boolean {
          return commentOut(this, this.#rangesOf(range));
        }

        uncomment(range?: TextRange): boolean {
          return uncomment(this, this.#rangesOf(range));
        }

        shouldTabifyOnReturn(): boolean {
          return true;
        }

        #rangesOf(range: TextRange | undefined): readonly TextRange[] {
          if (range) this.checkRange(range);
          return range ? [range] : this.state.selection.ranges;
        }
      },
  );
