import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame } from '../../base/frame.js';
import type { ToolbarEntry } from '../../shell/toolbar/toolbar.js';
import { ToolButtons } from './tool-buttons.js';

/** A frame that shows the tools of the pasteboard that has the caret. */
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

  /* In a text the tools come and go, so they dock at the foot, where that moves nothing. */
  [part~='tools'],
  .tools-room {
    position: static;
    padding: 2px 4px;
    border: solid var(--_border);
    border-width: 1px 0 0;
    border-radius: 0;
    background: var(--_background);
    box-shadow: none;
  }

  .drawing {
    container: stage / size;

    > :is([part~='tools'], .tools-room) {
      order: -1;
      border-width: 0 0 1px;
    }
  }

  /* With this much room, the margin that Zoom to Fit leaves is taller than floating tools. */
  @container stage (min-width: 720px) and (min-height: 560px) {
    .drawing > [part~='tools'] {
      position: absolute;
      top: 10px;
      left: 50%;
      width: max-content;
      max-width: calc(100% - 24px);
      padding: 4px;
      border-width: 1px;
      border-radius: 10px;
      background: var(--_raised);
      box-shadow: 0 2px 10px light-dark(#1d21291a, #00000059);
      translate: -50%;
    }

    .drawing > [part='breadcrumb'] ~ [part~='tools'] {
      top: 43px;
    }

    .tools-room {
      display: none;
    }
  }
`;

/** `frame:tool-palette`: the active pasteboard's tools. */
export const ToolPalette: Mixin<Frame & BasicFrame, ToolPalette> = defineMixin(
  { id: 'frame:tool-palette', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements ToolPalette {
      readonly #bar = new ToolButtons(this, (board) => this.getPaletteEntries(board));
      #height = 32;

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
        const editor = this.getActiveEditor();
        const isDrawing = editor?.root instanceof Pasteboard;
        const palettes =
          editor instanceof Pasteboard
            ? this.renderPalettes(editor)
            : isDrawing
              ? this.#renderRoom()
              : nothing;
        return super.wrapArea(
          html`<div class="stage ${isDrawing ? 'drawing' : ''}">${area}${palettes}</div>`,
        );
      }

      /** Keeps the room of docked tools, so that a click in a text box does not move the drawing. */
      #renderRoom(): TemplateResult {
        if (this.#bar.isConnected) this.#height = this.#bar.offsetHeight;
        return html`<div class="tools-room"><div style="height: ${this.#height}px"></div></div>`;
      }
    },
);
