import { defineMixin, type Json, type Mixin } from 'mortise/core';
import type { EditorOptions } from '../../base/editor.js';
import type { Printout } from '../../base/printout.js';
import { Pasteboard } from '../../boxes/pasteboard.js';
import { swapping } from '../../pasteboard/model/board-edits.js';
import { addFeature } from '../../pasteboard/model/features.js';
import { isLevel, levelOnShow } from '../../pasteboard/model/levels.js';
import { Kinds } from '../../snips/kinds.js';
import { holderOf } from '../../snips/ownership.js';
import { captureSnip, readSnip } from '../../snips/snip-json.js';
import { kindOf, type Snip } from '../../snips/snip.js';
import { badgeRules, type Badge } from '../badges/badges.js';
import { nameOfSnip } from '../badges/names.js';
import { findNewKind, subDiagramCommands } from './sub-diagram-commands.js';

/**
 * A pasteboard whose nodes can each hold another, which the canvas shows in full while it has the
 * caret. Adding or removing one puts a new snip, of the same kind and id, in the node's place.
 */
export interface SubDiagrams {
  /** The sub-diagram that a node holds. It is the node's `editor`. */
  getSubDiagram(node: Snip): Pasteboard | null;
  /** Gives a node an empty sub-diagram. Returns `null` if refused, as for a box or an edge. */
  addSubDiagram(node: Snip): Pasteboard | null;
  /** Deletes a node's sub-diagram. Returns `false` if refused, or if it has none. */
  removeSubDiagram(node: Snip): boolean;
  /**
   * Hook: the `documentKind` of a node's new sub-diagram, which `BoxEditors` makes, or `null` if it
   * may have none. By default it is this pasteboard's own.
   */
  getSubDiagramKind(node: Snip): string | null;
}

/** Two chevrons that point down. */
const GLYPH = [
  [-3, -3.2, 0, -0.4, 3, -3.2],
  [-3, 0.8, 0, 3.6, 3, 0.8],
];

/** `pasteboard:sub-diagrams`: nodes that expand into diagrams of their own, in the same document. */
export const SubDiagrams: Mixin<Pasteboard, SubDiagrams> = defineMixin(
  { id: 'pasteboard:sub-diagrams', requires: [Pasteboard] },
  (Base) =>
    class extends Base implements SubDiagrams {
      constructor(options?: EditorOptions) {
        super(options);
        addFeature(this, {
          commands: subDiagramCommands,
          keys: { 'Alt-Enter': 'open-sub-diagram', 'Alt-Shift-Enter': 'leave-sub-diagram' },
          rules: badgeRules(this, 'bottom', (snip) => this.#badgeOf(snip)),
        });
      }

      /** A sub-diagram goes by the name of its node. */
      override get label(): string {
        const node = isLevel(this) && holderOf(this);
        return node ? nameOfSnip(node) : super.label;
      }

      override set label(label: string) {
        super.label = label;
      }

      getSubDiagram({ editor }: Snip): Pasteboard | null {
        return isLevel(editor) ? editor : null;
      }

      addSubDiagram(node: Snip): Pasteboard | null {
        const kind = findNewKind(this, this.content.rawIndex.get(node).snip);
        if (kind === null) return null;
        const empty = this.app.get(Kinds).createEditor(kind);
        if (!(empty instanceof Pasteboard))
          throw new Error(`BoxEditors has no pasteboard of the kind "${kind}" for a sub-diagram.`);
        const parts = [...empty.takeSnapshot().parts];
        empty.dispose();
        const expanded = this.#remake(node, { kind, parts });
        if (!expanded.editor)
          throw new TypeError(`${kindOf(node).name} must pass the option "editor" on to Snip.`);
        return this.#swap(expanded) ? this.getSubDiagram(expanded) : null;
      }

      removeSubDiagram(node: Snip): boolean {
        const { snip } = this.content.rawIndex.get(node);
        return isLevel(snip.editor) && this.#swap(this.#remake(snip));
      }

      getSubDiagramKind(_node: Snip): string | null {
        return this.documentKind;
      }

      override toPrintout(): Printout {
        const level = this.parent ? this : levelOnShow(this);
        return level === this ? super.toPrintout() : level.toPrintout();
      }

      /** A snip's editor is for life. The way through JSON keeps what a newer version has stored. */
      #remake(node: Snip, editor?: Json): Snip {
        return readSnip(this.app, { ...(captureSnip(node).toJSON() as object), editor });
      }

      #swap(node: Snip): boolean {
        const traits = { isExpanded: node.editor !== null };
        return this.make(swapping(this.content.rawIndex, node, { traits }));
      }

      #badgeOf(snip: Snip): Badge | null {
        const level = this.getSubDiagram(snip);
        const { translate } = this.app;
        return (
          level && {
            glyph: GLYPH,
            color: 'accent',
            describe: () =>
              level.snipCount === 1
                ? translate`Sub-diagram with 1 item`
                : translate`Sub-diagram with ${level.snipCount} items`,
            press: () => this.commands.invoke('open-sub-diagram'),
          }
        );
      }
    },
);
