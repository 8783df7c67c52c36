import { defineMixin, UserError, type Keymap, type Mixin } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import { Keymapped } from '../../base/keymapped.js';
import type { Printout } from '../../base/printout.js';
import { hasRuns } from '../../text/model/attributes.js';
import type { TextChange } from '../../text/model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../../text/model/text-editor.js';
import { RichSaving } from '../../text/styles/rich-saving.js';
import { withLinks } from './deferred-links.js';
import { addLinkAttributes, SPAN_ATTRIBUTES } from '../../text/styles/span-attributes.js';
import type { SpanLinks } from './span-links.js';

/** `text:links`: any span can have a link, and be the target of others. See `Hyperlinks`. */
export const TextLinks: Mixin<TextEditor & Keymapped, object> = defineMixin(
  { id: 'text:links', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base {
      #links: SpanLinks | undefined;

      constructor(options?: TextEditorOptions) {
        super(options);
        addLinkAttributes(this);
        withLinks(this.app, (attach) => (this.#links = attach(this)));
      }

      override afterEdit(edit: Edit<TextChange>): void {
        this.#links?.afterEdit(edit);
        super.afterEdit(edit);
      }

      override describeState(): string[] {
        return super.describeState().concat(this.#links?.describeState() ?? []);
      }

      override getKeymaps(): Keymap[] {
        return [this.#links?.keymap ?? [], super.getKeymaps()].flat();
      }

      override toBytes(file?: { readonly path: string }): Uint8Array {
        if (hasRuns(this.state, SPAN_ATTRIBUTES.link) && !(this instanceof RichSaving))
          throw new UserError('This editor saves only plain text. Remove its links first.');
        return super.toBytes(file);
      }

      override toPrintout(): Printout {
        const printout = super.toPrintout();
        return this.#links?.underline(printout) ?? printout;
      }
    },
);
