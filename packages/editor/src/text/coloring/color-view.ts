import {
  StateEffect,
  StateField,
  type ChangeDesc,
  type Extension,
  type Range,
  type Text,
} from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';
import { tokenTheme } from '../view/token-theme.js';
import { indexFor, ParenMatcher } from './paren-matcher.js';
import type { Tokenizer } from './tokenizer.js';

/** How long one task may read ahead to reach the visible lines, in milliseconds. */
const BUDGET = 12;

/** Freezes or thaws the colours. */
export const setFrozen = /* @__PURE__ */ StateEffect.define<boolean>();

/** While frozen: the text that the colours are taken from, and the edits since. */
export const frozenField = /* @__PURE__ */ StateField.define<{
  doc: Text;
  since: ChangeDesc;
} | null>({
  create: () => null,
  update(before, { effects, changes, startState }) {
    const isFrozen = effects.findLast((each) => each.is(setFrozen))?.value ?? before !== null;
    if (!isFrozen) return null;
    if (!before) return { doc: startState.doc, since: changes.desc };
    return changes.empty ? before : { ...before, since: before.since.composeDesc(changes) };
  },
});

class ColorView {
  decorations: DecorationSet = Decoration.none;
  readonly #tokenizer: Tokenizer;
  readonly #marks = new Map<string, Decoration>();
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(view: EditorView, tokenizer: Tokenizer) {
    this.#tokenizer = tokenizer;
    this.#color(view);
  }

  update({ view, changes, viewportChanged, startState, state }: ViewUpdate): void {
    const hasThawed = startState.field(frozenField) !== state.field(frozenField);
    if (changes.empty && !viewportChanged && !hasThawed && !this.#retry) return;
    this.decorations = this.decorations.map(changes);
    this.#color(view);
  }

  destroy(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
  }

  #color(view: EditorView): void {
    this.destroy();
    const { state, visibleRanges, viewport } = view;
    const { doc, since } = state.field(frozenField) ?? { doc: state.doc, since: state.changes() };
    const back = since.invertedDesc;
    if (
      !indexFor(this.#tokenizer).blockAt(doc, back.mapPos(viewport.to), performance.now() + BUDGET)
    ) {
      this.#retry = setTimeout(() => view.dispatch({}));
      return;
    }
    const matcher = new ParenMatcher(doc, this.#tokenizer);
    const marks: Range<Decoration>[] = [];
    for (const visible of visibleRanges) {
      const end = back.mapPos(visible.to, 1);
      for (const token of matcher.tokens(back.mapPos(visible.from, -1), 'forward')) {
        if (token.from >= end) break;
        const [from, to] = [since.mapPos(token.from, 1), since.mapPos(token.to, -1)];
        if (from < to && token.type !== 'symbol')
          marks.push(this.#markFor(token.type).range(from, to));
      }
    }
    this.decorations = Decoration.set(marks, true);
  }

  #markFor(type: string): Decoration {
    const mark = this.#marks.get(type) ?? Decoration.mark({ class: `mortise-token-${type}` });
    this.#marks.set(type, mark);
    return mark;
  }
}

/** Colours the visible tokens. */
export function colorView(tokenizer: Tokenizer): Extension {
  const plugin = ViewPlugin.define((view) => new ColorView(view, tokenizer), {
    decorations: ({ decorations }) => decorations,
  });
  return [plugin, tokenTheme];
}
