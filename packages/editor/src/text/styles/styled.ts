import {
  allows,
  defineMixin,
  UserError,
  type Keymap,
  type Mixin,
  type Removal,
} from 'mortise/core';
import type { Edit, EditOrigin } from '../../base/edit.js';
import { follow } from '../../base/follow.js';
import { Keymapped } from '../../base/keymapped.js';
import type { Printout } from '../../base/printout.js';
import type { TextRange } from '../../base/text-range.js';
import { styleToCss } from '../../painting/style-css.js';
import { checkDelta, type Style, type StyleDelta } from '../../painting/style.js';
import { hasRuns, paintEffect } from '../model/attributes.js';
import { extensionSlot } from '../model/extension-slot.js';
import type { TextChange } from '../model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { RichSaving } from './rich-saving.js';
import { keepLinkAttributes } from './span-attributes.js';
import { changeValue, resolveValue, styleAttribute, stylingOf } from './style-attribute.js';
import { styleCommands, StyleKeymap } from './style-commands.js';
import { StyleList } from './style-list.js';
import { styleView } from './style-view.js';
import { setPending, typingStyle, valueFor } from './typing-style.js';

/** The stretch of text within which styles change. */
export interface StyleChange extends TextRange {
  readonly origin: EditOrigin;
}

/** A text whose characters have styles. */
export interface Styled {
  /** The named styles. By default, the application's. */
  styleList: StyleList;
  /** Whether `changeStyle` is refused, and text that is typed or pasted is plain. */
  areStylesFixed: boolean;
  /**
   * Applies a delta, or a named style, to a range or the selection. At a bare caret it sets the
   * style of what is typed next. Returns `false` if refused.
   */
  changeStyle(change: StyleDelta | string, range?: TextRange): boolean;
  /** The styles in a range or the selection, without gaps. An empty one gives that of new text. */
  getStyleRuns(range?: TextRange): (TextRange & { readonly name: string; readonly style: Style })[];
  /** Veto hook: whether the styles may change. It must not edit, and need not call `super`. */
  canChangeStyle(change: StyleChange): boolean;
  /** Hook: the styles are about to change. It must not edit. */
  onChangeStyle(change: StyleChange): void;
  /** Hook: the styles have changed. */
  afterChangeStyle(change: StyleChange): void;
}

/** `text:styled`: fonts and colours as part of the content. */
export const Styled: Mixin<TextEditor & Keymapped, Styled> = defineMixin(
  { id: 'text:styled', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Styled {
      areStylesFixed = false;
      readonly #show = extensionSlot(this);
      #list = this.app.get(StyleList);
      #stopFollowing = this.#followList();

      constructor(options?: TextEditorOptions) {
        super(options);
        this.addAttribute(styleAttribute);
        keepLinkAttributes(this);
        this.addExtension(typingStyle(() => this.areStylesFixed));
        this.commands.add(styleCommands());
      }

      get styleList(): StyleList {
        return this.#list;
      }

      set styleList(list: StyleList) {
        this.#stopFollowing();
        this.#list = list;
        this.#stopFollowing = this.#followList();
      }

      changeStyle(change: StyleDelta | string, range?: TextRange): boolean {
        const checked = typeof change === 'string' ? change : checkDelta(change);
        const runs = (range ? [range] : this.state.selection.ranges).flatMap((it) =>
          valuesIn(this, it),
        );
        const effects = runs.flatMap(({ from, to, value: before }) => {
          const value = changeValue(before, checked, this.#list);
          if (from === to) return setPending.of(value);
          return value === before
            ? []
            : paintEffect.of({ attribute: styleAttribute, from, to, value });
        });
        const userEvent = this.commands.isRunning ? 'format' : undefined;
        return !this.areStylesFixed && !this.isLocked && this.dispatch({ effects, userEvent });
      }

      getStyleRuns(range: TextRange = this.getSelection()): ReturnType<Styled['getStyleRuns']> {
        return valuesIn(this, range).map(({ from, to, value }) => ({
          from,
          to,
          name: stylingOf(value).name,
          style: resolveValue(value, this.#list),
        }));
      }

      canChangeStyle(_change: StyleChange): boolean {
        return true;
      }

      onChangeStyle(_change: StyleChange): void {}

      afterChangeStyle(_change: StyleChange): void {}

      override canEdit(edit: Edit<TextChange>): boolean {
        const change = styleChangeOf(edit);
        return !change || allows(this as Styled, 'canChangeStyle', change);
      }

      override onEdit(edit: Edit<TextChange>): void {
        super.onEdit(edit);
        const change = styleChangeOf(edit);
        if (change) this.onChangeStyle(change);
      }

      override afterEdit(edit: Edit<TextChange>): void {
        super.afterEdit(edit);
        const change = styleChangeOf(edit);
        if (change) this.afterChangeStyle(change);
      }

      override toBytes(file?: { readonly path: string }): Uint8Array {
        if (hasRuns(this.state, styleAttribute) && !(this instanceof RichSaving)) {
          throw new UserError('This editor saves only plain text. Clear the formatting first.');
        }
        return super.toBytes(file);
      }

      override toPrintout(): Printout {
        const printout = super.toPrintout();
        const own = this.getStyleRuns({ from: 0, to: this.length }).map(({ from, to, style }) => ({
          from,
          to,
          css: styleToCss(style),
        }));
        return { ...printout, runs: [...printout.runs, ...own] };
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(StyleKeymap), ...super.getKeymaps()];
      }

      #followList(): Removal {
        const draw = (): void => this.#show(styleView(this.#list));
        draw();
        return follow(this, this.#list.changed, draw);
      }
    },
);

function valuesIn(editor: TextEditor, range: TextRange): (TextRange & { value: string | null })[] {
  const runs = editor.getAttributeRuns(styleAttribute, range);
  if (range.from === range.to)
    return [{ from: range.from, to: range.to, value: valueFor(editor.state, range) }];
  return [...runs, { from: range.to, to: range.to, value: null }]
    .flatMap((run, index) => [
      { from: runs[index - 1]?.to ?? range.from, to: run.from, value: null },
      run,
    ])
    .filter(({ from, to }) => from < to);
}

/** The styles that come and go with text belong to its insertion or deletion instead. */
function styleChangeOf({ change, origin }: Edit<TextChange>): StyleChange | null {
  const paints = change.changes.empty
    ? change.paints.filter((it) => it.attribute === styleAttribute)
    : [];
  if (paints.length === 0) return null;
  const from = paints.reduce((least, paint) => Math.min(least, paint.from), Infinity);
  return { from, to: paints.reduce((most, paint) => Math.max(most, paint.to), 0), origin };
}
