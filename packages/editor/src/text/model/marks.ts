import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, type DecorationSet } from '@codemirror/view';
import type { Removal } from 'mortise/core';
import type { TextRange } from '../../base/text-range.js';
import type { TextEditor } from './text-editor.js';

type MarkSpec = Parameters<typeof Decoration.mark>[0];

/** Ranges that follow edits but are no part of the content: they are neither undone nor saved. */
export class Marks<Value> {
  readonly #editor: TextEditor;
  readonly #change = StateEffect.define<(marks: DecorationSet) => DecorationSet>();
  readonly #values = new WeakMap<Decoration, { value: Value; order: number }>();
  #count = 0;

  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { changes, effects }) =>
      effects
        .reduce((all, effect) => (effect.is(this.#change) ? effect.value(all) : all), marks)
        .map(changes),
  });

  /** `show` makes the extension that draws the marks. */
  constructor(editor: TextEditor, show: (marks: Marks<Value>) => Extension) {
    this.#editor = editor;
    editor.addExtension([this.field, show(this)]);
  }

  add(range: TextRange, value: Value, spec: MarkSpec = {}): Removal {
    this.#editor.checkRange(range);
    if (range.from === range.to) return () => {};
    const mark = Decoration.mark(spec);
    this.#values.set(mark, { value, order: this.#count++ });
    this.#update({ add: [mark.range(range.from, range.to)] });
    return () => {
      if (this.#values.delete(mark))
        this.#update({ filter: (_from, _to, other) => other !== mark });
    };
  }

  /** The marks that touch a range, oldest first. */
  list({ from, to }: TextRange, state = this.#editor.state): (Value & TextRange)[] {
    const found: { order: number; mark: Value & TextRange }[] = [];
    state.field(this.field).between(from, to, (from, to, decoration) => {
      const entry = this.#values.get(decoration);
      if (entry && from < to)
        found.push({ order: entry.order, mark: { ...entry.value, from, to } });
    });
    return found.sort((a, b) => a.order - b.order).map(({ mark }) => mark);
  }

  #update(update: Parameters<DecorationSet['update']>[0]): void {
    this.#editor.dispatch({ effects: this.#change.of((marks) => marks.update(update)) });
  }
}
