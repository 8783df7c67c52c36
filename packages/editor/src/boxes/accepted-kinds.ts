import {
  defineInterface,
  defineMixin,
  phrase,
  UserError,
  type Clipping,
  type Interface,
  type Mixin,
} from 'mortise/core';
import type { Edit } from '../base/edit.js';
import { Editor, type EditorOptions } from '../base/editor.js';
import type { Point } from '../painting/geometry.js';
import { kindTests } from '../snips/acceptance.js';
import { kindOf, type Snip, type SnipKind } from '../snips/snip.js';
import { snipChangesOf, type SnipState } from './model/snip-changes.js';

/** An editor that things are pasted into, as texts and pasteboards are. */
export interface PasteTarget {
  insertClipping(clipping: Clipping, at?: Point): boolean | Promise<boolean>;
}

/** A pasteboard or a text that takes only some kinds of snip. Those in a file are all kept. */
export interface AcceptedKinds {
  /** Hook: whether new snips of a kind may go in. Menus and tools ask it often. */
  shouldAcceptKind(kind: SnipKind): boolean;
}

/** The interface that `AcceptedKinds` needs of an editor. */
export const PasteTarget: Interface<PasteTarget> = /* @__PURE__ */ defineInterface<PasteTarget>({
  id: 'editor:paste-target',
  methods: ['insertClipping'],
});

/** How much of a snip's description a notice quotes. */
const LONGEST_QUOTE = 60;

/** `editor:accepted-kinds`: other kinds are refused, and what would make them is not offered. */
export const AcceptedKinds: Mixin<Editor & PasteTarget, AcceptedKinds> = defineMixin(
  { id: 'editor:accepted-kinds', requires: [Editor, PasteTarget] },
  (Base) =>
    class extends Base implements AcceptedKinds {
      /** How many of each unaccepted snip have been taken out. As many may return, so a cut is safe. */
      readonly #absent = new Map<string, number>();
      /** A paste is the user's doing, even where its edit comes later and does not say so. */
      #pastes = 0;

      constructor(options: EditorOptions) {
        super(options);
        kindTests.set(this, (kind) => this.shouldAcceptKind(kind));
        this.replaced.listen(() => this.#absent.clear());
      }

      shouldAcceptKind(_kind: SnipKind): boolean {
        return true;
      }

      override insertClipping(clipping: Clipping, at?: Point): boolean | Promise<boolean> {
        let result: boolean | Promise<boolean> = false;
        const end = (): number => this.#pastes--;
        this.#pastes++;
        try {
          return (result = super.insertClipping(clipping, at));
        } finally {
          if (result instanceof Promise) result.then(end, end);
          else end();
        }
      }

      override canEdit(edit: Edit): boolean {
        if (edit.origin === 'undo' || edit.origin === 'redo') return true;
        for (const [likeness, { snip, gain }] of this.#tally(edit)) {
          if (gain <= (this.#absent.get(likeness) ?? 0)) continue;
          if (edit.origin === 'user' || this.#pastes > 0) this.#tellRefusal(snip);
          return false;
        }
        return true;
      }

      override onEdit(edit: Edit): void {
        for (const [likeness, { gain }] of this.#tally(edit)) {
          const count = (this.#absent.get(likeness) ?? 0) - gain;
          if (count > 0) this.#absent.set(likeness, count);
          else this.#absent.delete(likeness);
        }
        super.onEdit(edit);
      }

      /** How many more there are of each unaccepted snip after an edit. */
      #tally({ change }: Edit): Map<string, { snip: Snip; gain: number }> {
        const tally = new Map<string, { snip: Snip; gain: number }>();
        for (const { before, after } of snipChangesOf(change)) {
          const only = before && after ? null : (before ?? after);
          if (!only || this.shouldAcceptKind(kindOf(only.snip))) continue;
          const likeness = likenessOf(only);
          const gain = (tally.get(likeness)?.gain ?? 0) + (after ? 1 : -1);
          tally.set(likeness, { snip: only.snip, gain });
        }
        return tally;
      }

      #tellRefusal(snip: Snip): void {
        const whole = snip.describe();
        const item = whole.length > LONGEST_QUOTE ? `${whole.slice(0, LONGEST_QUOTE)}…` : whole;
        this.app.reportError(
          new UserError(phrase`Nothing was inserted: items such as “${item}” do not go here.`),
        );
      }
    },
);

/** What a snip has in common with its pasted copy, whose id is new. */
function likenessOf({ snip, data }: SnipState): string {
  return JSON.stringify([kindOf(snip).kind, data, snip.editor && snip.toText()]);
}
