import {
  defineMixin,
  Keymap,
  type CommandTable,
  type Mixin,
  type Removal,
  type ServiceKey,
} from 'mortise/core';
import type { Printout } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import { FrameGroup } from '../../base/frame-group.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { getRareParts, withRareParts } from '../../ui/controls/rare-parts.js';

/** A frame that prints all of its document, and nothing else of the page. */
export interface Printing {
  /** Hook: what goes on paper. By default the whole document, if its editor can be printed. */
  getPrintout(): Printout | null;
  /** Opens the browser's print dialog. */
  print(): void;
}

const PrintKeymap: ServiceKey<Keymap> = {
  create: (app) => new Keymap({ app, isStock: true, schemes: { standard: { 'Mod-p': 'print' } } }),
};

const commands: CommandTable<Printing> = {
  print: { label: 'Print…', run: (frame) => frame.print() },
};

/** `frame:printing`: File > Print, and the browser's own Print while the application fills the page. */
export const Printing: Mixin<Frame & BasicFrame, Printing> = defineMixin(
  { id: 'frame:printing', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements Printing {
      #clear: Removal | null = null;
      #connection: AbortController | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      getPrintout(): Printout | null {
        return this.getActiveEditor()?.root.toPrintout?.() ?? null;
      }

      print(): void {
        withRareParts(this.app, () => {
          if (this.disposables.isDisposed) return;
          this.#prepare();
          this.ownerDocument.defaultView?.print();
        });
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(PrintKeymap)];
      }

      override connectedCallback(): void {
        super.connectedCallback();
        const { signal } = (this.#connection = new AbortController());
        const window = this.ownerDocument.defaultView;
        window?.addEventListener('beforeprint', () => this.#onBeforePrint(), { signal });
        window?.addEventListener('afterprint', () => this.#finish(), { signal });
      }

      override disconnectedCallback(): void {
        super.disconnectedCallback();
        this.#connection?.abort();
        this.#finish();
      }

      #onBeforePrint(): void {
        const isAllOfPage = this.parentElement?.hasAttribute('fills-page');
        if (this.#clear || !isAllOfPage || this.app.get(FrameGroup).activeFrame !== this) return;
        try {
          this.#prepare();
        } catch (error) {
          this.app.reportError(error);
        }
      }

      #prepare(): void {
        this.#finish();
        const printout = this.getPrintout();
        if (printout)
          this.#clear = getRareParts()?.showOnPaper(this.ownerDocument, printout) ?? null;
      }

      #finish(): void {
        this.#clear?.();
        this.#clear = null;
      }
    },
);
