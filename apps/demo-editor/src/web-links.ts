import { defineMixin, type InstanceOf, type Mixin, type Removal } from 'mortise/core';
import { Clickbacks, Highlighting, type TextEditorOptions } from 'mortise/editor';

/** A text that marks its web addresses and TODO notes on request. */
export interface WebLinks {
  /** Marks them, or takes the marks away. */
  toggleLinks(): void;
}

const MOST_MARKS = 1000;

/** `demo:web-links`: clickbacks and highlights at work. */
export const WebLinks: Mixin<InstanceOf<typeof Clickbacks> & Highlighting, WebLinks> = defineMixin(
  { id: 'demo:web-links', requires: [Clickbacks, Highlighting] },
  (Base) =>
    class extends Base implements WebLinks {
      #marks: Removal[] | null = null;

      constructor(options?: TextEditorOptions) {
        super(options);
        this.replaced.listen(() => (this.#marks = null));
        this.commands.add({
          'toggle-links': {
            label: 'Mark Links and TODOs',
            isChecked: () => this.#marks !== null,
            run: () => this.toggleLinks(),
          },
        });
      }

      toggleLinks(): void {
        this.editSequence(() => {
          for (const remove of this.#marks ?? []) remove();
          this.#marks = this.#marks ? null : this.#mark();
        });
      }

      #mark(): Removal[] {
        const found = [...this.getText().matchAll(/https?:\/\/[^\s<>"')]*[\w/]|\bTODO\b/g)];
        return found.slice(0, MOST_MARKS).map(({ 0: text, index: from }) => {
          const range = { from, to: from + text.length };
          if (text === 'TODO') return this.highlightRange(range);
          return this.addClickback(range, {
            help: `Open ${text}`,
            run: () => open(text, '_blank', 'noopener'),
          });
        });
      }
    },
);
