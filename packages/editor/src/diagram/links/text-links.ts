import { defineMixin, Keymap, UserError, type Mixin, type ServiceKey } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import { Keymapped } from '../../base/keymapped.js';
import type { Printout } from '../../base/printout.js';
import type { TextRange } from '../../base/text-range.js';
import { SNIP_ATTRIBUTE, snipRuns } from '../../boxes/model/snip-runs.js';
import { extensionSlot } from '../../text/model/extension-slot.js';
import type { TextChange } from '../../text/model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../../text/model/text-editor.js';
import { brokenLinkTests } from '../../text/styles/link-attribute.js';
import { RichSaving } from '../../text/styles/rich-saving.js';
import { Hyperlinks } from './hyperlinks.js';
import { LINK_KEYS, linkCommands } from './link-commands.js';
import { hosts } from './link-host.js';
import { renameCopies } from './link-targets.js';
import { continuingSpans, isContinuing, SPAN_ATTRIBUTES } from './span-attributes.js';
import { createSpanHost, tagsIn } from './span-host.js';
import { spanView, underlined } from './span-view.js';

const LinkKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, bindings: LINK_KEYS }),
};

/** `text:links`: any span can have a link, and be the target of others. See `Hyperlinks`. */
export const TextLinks: Mixin<TextEditor & Keymapped, object> = defineMixin(
  { id: 'text:links', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base {
      readonly #show = extensionSlot(this);
      readonly #host = createSpanHost(this, () => this.#show(spanView(this)));

      constructor(options?: TextEditorOptions) {
        super(options);
        hosts.set(this, this.#host);
        brokenLinkTests.set(this, (address) => Hyperlinks.of(this).isPaintedBroken(address, this));
        for (const attribute of Object.values(SPAN_ATTRIBUTES)) this.addAttribute(attribute);
        this.addExtension(continuingSpans());
        this.#host.repaint();
        this.commands.add(linkCommands);
      }

      override afterEdit(edit: Edit<TextChange>): void {
        const ranges =
          edit.origin === 'undo' || edit.origin === 'redo' ? [] : listBrought(edit.change);
        const boxes = ranges.flatMap((range) => snipRuns(this.state, range));
        const nested = boxes.flatMap(({ value }) => value.snip.editor ?? []);
        const { link, target } = tagsIn(this, ranges);
        const isContinued = edit.change.paints.some(
          (paint) => paint.attribute === SPAN_ATTRIBUTES.target && isContinuing(paint),
        );
        renameCopies(this.#host, { link, target: isContinued ? [] : target }, nested);
        super.afterEdit(edit);
      }

      override toBytes(file?: { readonly path: string }): Uint8Array {
        if (this.#host.readTags().link.length > 0 && !(this instanceof RichSaving))
          throw new UserError('This editor saves only plain text. Remove its links first.');
        return super.toBytes(file);
      }

      override toPrintout(): Printout {
        return underlined(this, super.toPrintout());
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(LinkKeymap), ...super.getKeymaps()];
      }
    },
);

/** The ranges that a change inserts, if it brings any targets or snips with them. */
function listBrought({ changes, paints }: TextChange): TextRange[] {
  const ranges: TextRange[] = [];
  if (
    paints.some(
      ({ attribute }) => attribute === SPAN_ATTRIBUTES.target || attribute.name === SNIP_ATTRIBUTE,
    )
  )
    changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => ranges.push({ from, to }));
  return ranges;
}
