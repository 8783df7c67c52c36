import { defineMixin, type Mixin } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import type { EditorOptions } from '../../base/editor.js';
import { Pasteboard } from '../../boxes/pasteboard.js';
import { addFeature } from '../../pasteboard/model/features.js';
import type { PasteboardChange } from '../../pasteboard/model/pasteboard-change.js';
import { targetNameIn } from '../../snips/link-address.js';
import type { Snip } from '../../snips/snip.js';
import { badgeRules, type Badge } from '../badges/badges.js';
import { Hyperlinks } from './hyperlinks.js';
import { describeSelectedLink, LINK_KEYS, linkCommands } from './link-commands.js';
import { hosts } from './link-host.js';
import { renameCopies } from './link-targets.js';
import { createSnipHost, tagsOf } from './snip-host.js';

/** An arrow that leaves for the web, one that stays level, and an exclamation mark. */
const GLYPHS = {
  web: [
    [-2.6, 2.6, 2.6, -2.6],
    [-1.4, -2.8, 2.8, -2.8, 2.8, 1.4],
  ],
  inner: [
    [-3.6, 0, 3.4, 0],
    [0.6, -3, 3.6, 0, 0.6, 3],
  ],
  broken: [
    [0, -3.6, 0, 0.8],
    [0, 3.2, 0, 3.6],
  ],
};

/** `pasteboard:links`: any snip can have a link, and be the target of others. See `Hyperlinks`. */
export const SnipLinks: Mixin<Pasteboard, object> = defineMixin(
  { id: 'pasteboard:links', requires: [Pasteboard] },
  (Base) =>
    class extends Base {
      readonly #host = createSnipHost(this);

      constructor(options?: EditorOptions) {
        super(options);
        hosts.set(this, this.#host);
        const rules = badgeRules(this, 'top', (snip) => this.#badgeOf(snip));
        addFeature<Pasteboard>(this, { commands: linkCommands, keys: LINK_KEYS, rules });
      }

      override afterEdit(edit: Edit<PasteboardChange>): void {
        if (edit.origin === 'user' || edit.origin === 'program') {
          const come = edit.change.replacements.flatMap(({ before, after }) =>
            before ? [] : after,
          );
          renameCopies(
            this.#host,
            tagsOf(come),
            come.flatMap(({ snip }) => snip.editor ?? []),
          );
        }
        super.afterEdit(edit);
      }

      override describeState(): string[] {
        return [...super.describeState(), ...describeSelectedLink(this)];
      }

      #badgeOf(snip: Snip): Badge | null {
        const address = this.#host.findLink(snip)?.value;
        if (address === undefined) return null;
        const links = Hyperlinks.of(this);
        const isBroken = links.isPaintedBroken(address, this);
        return {
          glyph: GLYPHS[isBroken ? 'broken' : targetNameIn(address) === null ? 'web' : 'inner'],
          color: isBroken ? 'red' : 'accent',
          describe: () => links.describeAddress(address),
          press() {
            const link = links.get(snip);
            if (link) links.follow(link);
          },
        };
      }
    },
);
