import { css, html, type CSSResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { SplitPanel, StandardMenus, TextFrame, type FrameOptions, type Menus } from 'mortise/frame';
import { renderMarkdown } from './render-markdown.js';

/** A frame that shows its Markdown text beside what it stands for. */
export interface LivePreview {
  /** Whether the preview is on show. */
  readonly isPreviewing: boolean;
}

/** The whole text is rendered at each key, which is quick up to about this many characters. */
const LONGEST = 100_000;

const styles = css`
  article {
    flex: 1;
    padding: 0 24px;
    overflow: auto;
    font-size: 15px;
    line-height: 1.55;
  }
`;

/** `example:live-preview`: the preview, and View > Preview. */
export const LivePreview: Mixin<InstanceOf<typeof TextFrame> & StandardMenus, LivePreview> =
  defineMixin(
    { id: 'example:live-preview', requires: [TextFrame, StandardMenus] },
    (Base) =>
      class extends Base implements LivePreview {
        readonly #split = new SplitPanel({ direction: 'row', label: 'Width of the text' });
        #isPreviewing = true;

        constructor(options: FrameOptions) {
          super(options);
          this.commands.add({
            'toggle-preview': {
              label: 'Preview',
              isChecked: () => this.isPreviewing,
              run: () => {
                this.#isPreviewing = !this.#isPreviewing;
                this.requestUpdate();
              },
            },
          });
        }

        get isPreviewing(): boolean {
          return this.#isPreviewing;
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          menus.add([{ command: 'toggle-preview' }], { in: 'view' });
        }

        override getStyles(): CSSResult[] {
          return [...super.getStyles(), styles];
        }

        // A frame is drawn again whenever its editor is updated.
        override renderContent(): unknown {
          const { editor } = this;
          const preview = html`<article aria-label="Preview" tabindex="0">
            ${guard([editor.revision], () =>
              editor.length > LONGEST
                ? html`<p>This text is too long to preview.</p>`
                : renderMarkdown(editor.getText()),
            )}
          </article>`;
          this.#split.panes = [super.renderContent(), ...(this.isPreviewing ? [preview] : [])];
          return this.#split;
        }
      },
  );
