import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame } from '../../base/frame.js';
import { Toolbar, type ToolbarEntry } from '../../shell/toolbar/toolbar.js';

/** A frame that floats a toolbar over its content, while a pasteboard has the caret. */
export interface ToolPalette {
  /** Hook: the toolbar's buttons. By default the pasteboard's tools, then images and boxes. */
  getPaletteEntries(board: Pasteboard): ToolbarEntry[];
  /** Hook: what floats over the content. Add to the result of `super`, and position it yourself. */
  renderPalettes(board: Pasteboard): unknown;
}

const ICONS = {
  'insert-image':
    'M3.5 2.5h9a1.5 1.5 0 011.5 1.5v8a1.5 1.5 0 01-1.5 1.5h-9A1.5 1.5 0 012 12V4a1.5 1.5 0 011.5-1.5zM2 11l3.5-3.5L11 13.5M9 11l2-2 3 3M10.5 5.9v.2',
  'insert-text-box':
    'M3.5 2.5h9A1.5 1.5 0 0114 4v8a1.5 1.5 0 01-1.5 1.5h-9A1.5 1.5 0 012 12V4a1.5 1.5 0 011.5-1.5zM5 6.5h6M5 9.5h4',
};

const styles = /* @__PURE__ */ css`
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  [part~='palette'] {
    position: absolute;
    z-index: 1;
    padding: 4px;
    border: 1px solid var(--_border);
    border-radius: 10px;
    background: var(--_raised);
    box-shadow: 0 2px 10px light-dark(#1d21291a, #00000059);
  }

  [part~='tools'] {
    top: 12px;
    left: 50%;
    width: max-content;
    max-width: calc(100% - 24px);
    translate: -50%;
  }
`;

/** `frame:tool-palette`: the active pasteboard's tools. */
export const ToolPalette: Mixin<Frame & BasicFrame, ToolPalette> = defineMixin(
  { id: 'frame:tool-palette', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements ToolPalette {
      readonly #bar = new Toolbar({
        frame: this,
        label: 'Tools',
        getEntries: () => {
          const board = this.getActiveEditor();
          return board instanceof Pasteboard ? this.getPaletteEntries(board) : [];
        },
      });

      getPaletteEntries({ tools, commands }: Pasteboard): ToolbarEntry[] {
        const inserts = Object.entries(ICONS).filter(([command]) => commands.describe(command));
        return [
          ...Array.from(tools.all, ([name, { icon }]) => ({ command: `${name}-tool`, icon })),
          ...(inserts.length > 0 ? ['separator' as const] : []),
          ...inserts.map(([command, icon]) => ({ command, icon })),
        ];
      }

      renderPalettes(_board: Pasteboard): unknown {
        return html`<div part="palette tools">${this.#bar}</div>`;
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        const board = this.getActiveEditor();
        return super.wrapArea(
          html`<div class="stage">
            ${area}${board instanceof Pasteboard ? this.renderPalettes(board) : nothing}
          </div>`,
        );
      }
    },
);
