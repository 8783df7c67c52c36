import type { Editor } from '../../base/editor.js';
import type { LinkEnd, LinkHost } from './link-host.js';

const MOST_STEPS = 100;

/** Where a link was followed from. */
export interface Departure {
  readonly host: LinkHost;
  readonly end: LinkEnd;
}

/** The places of a document that links were followed from, which keep up with its edits. */
export class LinkTrail {
  readonly #root: Editor;
  #steps: Departure[] = [];

  constructor(root: Editor) {
    this.#root = root;
    root.replaced.listen(() => (this.#steps = []));
    root.edited.listen(({ editor, change }) => {
      this.#steps = this.#steps.map(({ host, end }) => ({
        host,
        end: host.editor === editor ? host.carry(end, change) : end,
      }));
    });
  }

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  push(step: Departure): void {
    this.#steps = [...this.#steps.slice(1 - MOST_STEPS), step];
  }

  /** Goes to the last place that is still there. Returns whether there was one. */
  goBack(): boolean {
    for (let step; (step = this.#steps.pop());) {
      if (step.host.editor.root === this.#root && step.host.select(step.end)) return true;
    }
    return false;
  }
}
