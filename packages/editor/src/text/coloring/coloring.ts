import { EditorSelection, Text } from '@codemirror/state';
import { defineMixin, type Mixin, type Removal } from 'mortise/core';
import { defineSwitch, Preferences, type Preference } from 'mortise/prefs';
import { followPreference } from '../../base/follow.js';
import { Highlighting } from '../display/highlighting.js';
import { extensionSlot } from '../model/extension-slot.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { colorView, frozenField, setFrozen } from './color-view.js';
import { parenHighlight } from './paren-highlight.js';
import { ParenMatcher } from './paren-matcher.js';
import type { Tokenizer } from './tokenizer.js';

/** Whether the expression next to the caret is shaded. */
export const highlightParens: Preference<boolean> = defineSwitch({
  name: 'text:highlight-parens',
  panel: 'Editing',
  label: 'Shade the expression next to the caret',
  default: true,
});

/** How a closing parenthesis goes in. */
export interface CloseParenOptions {
  /** Where. By default, in place of the selection. */
  readonly position?: number;
  /** Whether to insert the kind that the open parenthesis needs instead. */
  readonly fixUp?: boolean;
  /** Whether to flash the open parenthesis. */
  readonly flash?: boolean;
}

/** A text that is coloured, and its parentheses matched, by a tokenizer. */
export interface Coloring {
  /** Colours with a tokenizer, in place of any other, until that is removed. */
  startColorer(tokenizer: Tokenizer): Removal;
  /** The tokens and parentheses of the present text. It is an error without a tokenizer. */
  readonly parens: ParenMatcher;
  /** The type of the token that holds the character after a position, or `null` at the end. */
  classifyPosition(position: number): string | null;
  /** Whether the colours are frozen. */
  readonly isFrozen: boolean;
  /** Keeps each character's colour as it is. Matching still follows the edits. */
  freezeColorer(): void;
  /** Brings the colours up to date, and keeps them so. */
  thawColorer(): void;
  /** Types a closing parenthesis. In a string or a comment it is only a character. */
  insertCloseParen(character: string, options?: CloseParenOptions): boolean;
}

/** `text:coloring`: colours and matching from an author's own tokenizer. */
export const Coloring: Mixin<TextEditor & Highlighting, Coloring> = defineMixin(
  { id: 'text:coloring', requires: [TextEditor, Highlighting] },
  (Base) =>
    class extends Base implements Coloring {
      readonly #show = extensionSlot(this);
      #started: { tokenizer: Tokenizer }[] = [];

      constructor(options?: TextEditorOptions) {
        super(options);
        this.addExtension(frozenField);
        followPreference(this, highlightParens, () => this.#draw());
      }

      startColorer(tokenizer: Tokenizer): Removal {
        const entry = { tokenizer };
        this.#started.push(entry);
        this.#draw();
        return () => {
          this.#started = this.#started.filter((other) => other !== entry);
          this.#draw();
        };
      }

      get parens(): ParenMatcher {
        return this.#matcherFor(this.state.doc);
      }

      classifyPosition(position: number): string | null {
        return this.parens.classifyPosition(position);
      }

      get isFrozen(): boolean {
        return this.state.field(frozenField) !== null;
      }

      freezeColorer(): void {
        this.dispatch({ effects: setFrozen.of(true) });
      }

      thawColorer(): void {
        this.dispatch({ effects: setFrozen.of(false) });
      }

      insertCloseParen(character: string, options: CloseParenOptions = {}): boolean {
        const { position, fixUp = true, flash = true } = options;
        const { state } = this;
        const closerAt = (from: number, to: number): string => {
          const trial = this.#matcherFor(state.doc.replace(from, to, Text.of([character])));
          const [token] = trial.tokens(from, 'forward');
          const isParen = token?.from === from && token.closes !== undefined;
          return (fixUp && isParen ? trial.findOpenParen(from)?.opens : null) ?? character;
        };
        let end = position ?? 0;
        if (position === undefined) {
          const spec = state.changeByRange(({ from, to }) => {
            const insert = closerAt(from, to);
            return {
              changes: { from, to, insert },
              range: EditorSelection.cursor(from + insert.length),
            };
          });
          if (!this.dispatch({ ...spec, userEvent: 'input.type', scrollIntoView: true }))
            return false;
          end = this.state.selection.main.head;
        } else {
          this.checkRange({ from: position, to: position });
          const insert = closerAt(position, position);
          if (!this.insert(insert, position)) return false;
          end = Math.min(end + insert.length, this.length);
        }
        if (flash) this.#flashOpener(end);
        return true;
      }

      #flashOpener(end: number): void {
        const { parens } = this;
        const [close] = parens.tokens(end, 'backward');
        const open =
          close?.to === end && close.closes !== undefined && parens.findOpenParen(close.from);
        if (open && open.opens === close.closes) this.flash(open);
      }

      #matcherFor(doc: Text): ParenMatcher {
        const tokenizer = this.#started.at(-1)?.tokenizer;
        if (!tokenizer) throw new Error('This text has no tokenizer. Call startColorer first.');
        return new ParenMatcher(doc, tokenizer);
      }

      #draw(): void {
        const tokenizer = this.#started.at(-1)?.tokenizer;
        const isShaded = this.app.get(Preferences).get(highlightParens);
        this.#show(
          tokenizer ? [colorView(tokenizer), isShaded ? parenHighlight(tokenizer) : []] : null,
        );
      }
    },
);
