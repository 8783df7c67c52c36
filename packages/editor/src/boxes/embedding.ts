import { EditorView } from '@codemirror/view';
import { defineMixin, Keymap, type Clipping, type Mixin, type ServiceKey } from 'mortise/core';
import { whenReadable } from '../base/before-reading.js';
import type { EditOptions } from '../base/edit-path.js';
import type { Editor } from '../base/editor.js';
import { Keymapped } from '../base/keymapped.js';
import type { Passage } from '../base/passage.js';
import type { Printout } from '../base/printout.js';
import type { TextRange } from '../base/text-range.js';
import { addInsertCommands } from '../snips/insert-commands.js';
import { outlineOf } from '../snips/outline.js';
import { holderOf } from '../snips/ownership.js';
import { snipToSvg } from '../snips/paint-snips.js';
import { passagesOfSnip } from '../snips/passages.js';
import { Snip } from '../snips/snip.js';
import { paintEffect } from '../text/model/attributes.js';
import { TextChange } from '../text/model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../text/model/text-editor.js';
import { textPassage } from '../text/model/text-passage.js';
import { embeddingCommands, insertAll, pasteSnips } from './embedding-commands.js';
import { keepMovedSnips } from './model/moved-snips.js';
import { createSnipAttribute, embedded } from './model/snip-attribute.js';
import {
  plainTextOf,
  sizeInText,
  SNIP_CHARACTER,
  snipRuns,
  type Embedded,
  type EmbeddedSize,
} from './model/snip-runs.js';
import { supplyKinds } from './supply-kinds.js';
import { snipWidgets } from './view/snip-widgets.js';

/** A snip in a text. */
export interface SnipInText extends EmbeddedSize {
  readonly snip: Snip;
  readonly position: number;
}

/** A text that holds snips. Each takes one position, and is deleted like a character. */
export interface Embedding {
  /** Inserts a snip at a position, or else in place of the selection. Returns `false` if refused. */
  insertSnip(snip: Snip, options?: EmbeddedSize & { readonly position?: number }): boolean;
  /** The snips in the whole text or a range, in order. */
  getSnips(range?: TextRange): SnipInText[];
  /** Where a snip is, and its size. It is an error if it is not in this text. */
  locateSnip(snip: Snip): SnipInText;
  /** Gives a snip another size. What is left out becomes its own again. Returns `false` if refused. */
  resizeSnip(snip: Snip, size: EmbeddedSize): boolean;
  /** The text with its snips spelt out, as recovery shows it. */
  toOutline(): string;
}

/** About what a sheet of paper holds, in CSS pixels. */
const PAGE_WIDTH = 680;

const EmbeddingKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: { 'Mod-Enter': 'edit-snip' } }),
};

/** `text:embedding`: images, boxes and any other snips among the characters. */
export const Embedding: Mixin<TextEditor & Keymapped, Embedding> = defineMixin(
  { id: 'text:embedding', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Embedding {
      readonly #attribute = createSnipAttribute({
        editor: this,
        update: (snip, data, options) =>
          this.#repaint(snip, (value) => ({ ...value, data }), options),
      });

      constructor(options?: TextEditorOptions) {
        super(options);
        supplyKinds();
        this.addAttribute(this.#attribute);
        this.addExtension([keepMovedSnips(this.#attribute), snipWidgets(this)]);
        this.commands.add(embeddingCommands());
        addInsertCommands(this, (snips) => insertAll(this, snips));
      }

      insertSnip(snip: Snip, options: EmbeddedSize & { readonly position?: number } = {}): boolean {
        if (!((snip as unknown) instanceof Snip))
          throw new TypeError('Only a snip can be inserted.');
        const { position } = options;
        const { from, to } =
          position === undefined ? this.getSelection() : { from: position, to: position };
        this.checkRange({ from, to });
        const paint = {
          attribute: this.#attribute,
          from,
          to: from + 1,
          value: embedded(snip, options),
        };
        return this.dispatch({
          changes: { from, to, insert: SNIP_CHARACTER },
          effects: paintEffect.of(paint),
          userEvent: this.commands.isRunning ? 'input.snip' : undefined,
          ...(position === undefined && { selection: { anchor: from + 1 }, scrollIntoView: true }),
        });
      }

      getSnips(range?: TextRange): SnipInText[] {
        return this.getAttributeRuns(this.#attribute, range).map(
          ({ from, value: { data: _data, ...rest } }) => ({
            ...rest,
            position: from,
          }),
        );
      }

      locateSnip(snip: Snip): SnipInText {
        const found = this.getSnips().find((each) => each.snip === snip);
        if (!found) throw new Error('That snip is not in this text.');
        return found;
      }

      resizeSnip(snip: Snip, size: EmbeddedSize): boolean {
        return this.#repaint(snip, () => embedded(snip, size), {});
      }

      toOutline(): string {
        return plainTextOf(this, undefined, (snip) => `[${outlineOf(snip)}]`);
      }

      override toPrintout(): Printout {
        const printout = super.toPrintout();
        const own = snipRuns(this.state).map(({ from, to, value }) => {
          const box = value.snip.editor?.toPrintout?.();
          return {
            from,
            to,
            ...(box ? { box } : { svg: snipToSvg(value.snip, sizeInText(value, PAGE_WIDTH)) }),
          };
        });
        return { ...printout, runs: [...printout.runs, ...own] };
      }

      override insertClipping(clipping: Clipping): boolean | Promise<boolean> {
        return whenReadable(
          this.app,
          clipping.data,
          () => pasteSnips(this, clipping) ?? super.insertClipping(clipping),
        );
      }

      override onEnterNested(child: Editor, options: { readonly reveal: boolean }): void {
        super.onEnterNested(child, options);
        const snip = holderOf(child);
        if (snip?.owner !== this) return;
        const { position } = this.locateSnip(snip);
        const effects = options.reveal ? EditorView.scrollIntoView(position) : [];
        this.dispatch({ selection: { anchor: position + 1 }, effects });
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(EmbeddingKeymap), ...super.getKeymaps()];
      }

      override listPassages(): (Passage | Editor)[] {
        let start = 0;
        const passages = snipRuns(this.state).flatMap(({ from, to, value }) => {
          const before = textPassage(this, { from: start, to: from });
          start = to;
          const select = (): void => this.setSelection(from, to);
          const isSelected = (): boolean =>
            this.getSelection().from === from && this.getSelection().to === to;
          return [before, ...passagesOfSnip(value.snip, this, { select, isSelected })];
        });
        return [...passages, textPassage(this, { from: start, to: this.length })];
      }

      #repaint(snip: Snip, change: (value: Embedded) => Embedded, options: EditOptions): boolean {
        const { position: from, ...size } = this.locateSnip(snip);
        const value = change(embedded(snip, size));
        const effects = paintEffect.of({ attribute: this.#attribute, from, to: from + 1, value });
        const origin = this.commands.isRunning ? 'user' : 'program';
        return this.applyChange(TextChange.of(this.state.update({ effects })) as TextChange, {
          origin,
          ...options,
        });
      }
    },
);
