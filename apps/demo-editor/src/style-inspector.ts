import { css, html, nothing, svg, type CSSResult, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import type { Pasteboard } from 'mortise/editor';
import { Toolbar, ToolPalette, type ToolbarButton } from 'mortise/frame';

/** A frame with a panel for the look of the selected snips. */
export interface StyleInspector {
  /** Whether the panel has anything to act on. */
  isInspecting(board: Pasteboard): boolean;
}

interface Row {
  readonly label: string;
  readonly command: string;
  /** Each argument's name and picture. */
  readonly choices: readonly (readonly [argument: string, label: string, icon: unknown])[];
}

const HUES = { red: 25, orange: 60, yellow: 95, green: 150, blue: 262, purple: 305 };

function picture(content: unknown): TemplateResult {
  return html`<svg
    width="16"
    height="16"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    stroke-linecap="round"
    aria-hidden="true"
  >
    ${content}
  </svg>`;
}

function swatch(fill: string): TemplateResult {
  return picture(
    svg`<circle cx="8" cy="8" r="7" style=${styleMap({ fill })} stroke-opacity="0.25" />`,
  );
}

function swatches(light: string, dark: string): Row['choices'] {
  return Object.entries(HUES).map(([name, hue]) => [
    name,
    name.charAt(0).toUpperCase() + name.slice(1),
    swatch(`light-dark(oklch(${light} ${hue}), oklch(${dark} ${hue}))`),
  ]);
}

const line = (width: number): TemplateResult =>
  picture(svg`<path d="M2 8h12" stroke-width=${width} />`);
const letter = (size: number): TemplateResult =>
  picture(
    svg`<text x="8" y=${8 + size * 0.36} font-size=${size} text-anchor="middle" fill="currentColor" stroke="none">A</text>`,
  );

function listRows(): Row[] {
  return [
    {
      label: 'Colour',
      command: 'set-stroke',
      choices: [
        ['default', 'Automatic', swatch('currentColor')],
        ...swatches('56% 0.17', '78% 0.13'),
      ],
    },
    {
      label: 'Fill',
      command: 'set-fill',
      choices: [['default', 'Plain', swatch('none')], ...swatches('91% 0.06', '42% 0.07')],
    },
    {
      label: 'Line width',
      command: 'set-stroke-width',
      choices: [
        ['0.75', 'Thin', line(0.75)],
        ['1.5', 'Medium', line(1.75)],
        ['3', 'Thick', line(3.5)],
      ],
    },
    {
      label: 'Line style',
      command: 'set-stroke-style',
      choices: [
        ['solid', 'Solid', 'M2 8h12'],
        ['dashed', 'Dashed', 'M2 8h2m3 0h2m3 0h2'],
      ],
    },
    {
      label: 'Arrowheads',
      command: 'set-arrowheads',
      choices: [
        ['end', 'At the end', 'M2 8h12m-3-3l3 3-3 3'],
        ['both', 'At both ends', 'M2 8h12m-3-3l3 3-3 3M5 5L2 8l3 3'],
        ['none', 'None', 'M2 8h12'],
      ],
    },
    {
      label: 'Text size',
      command: 'set-font-size',
      choices: [
        ['12', 'Small', letter(9)],
        ['14', 'Medium', letter(12)],
        ['20', 'Large', letter(15)],
        ['28', 'Very large', letter(18)],
      ],
    },
  ];
}

const styles = css`
  [part~='inspector'] {
    --mortise-button-size: 24px;
    top: 12px;
    right: 16px;
    max-height: calc(100% - 48px);
    padding: 2px 8px 8px;
    overflow-y: auto;

    .name {
      margin: 8px 4px 3px;
      color: var(--mortise-muted, light-dark(#5b6372, #9ca3b1));
      font-size: 11px;
      cursor: default;
    }
  }

  /* On a narrow screen it would hide the tools, and the Format menu has it all. */
  @media (width < 820px) {
    [part~='inspector'] {
      display: none;
    }
  }
`;

/** `demo:style-inspector`: colours, lines and text sizes beside the drawing. */
export const StyleInspector: Mixin<InstanceOf<typeof ToolPalette>, StyleInspector> = defineMixin(
  { id: 'demo:style-inspector', requires: [ToolPalette] },
  (Base) =>
    class extends Base implements StyleInspector {
      readonly #rows = listRows().map(({ label, command, choices }) => {
        const entries = choices.map(([argument, label, icon]): ToolbarButton => ({
          command,
          argument,
          label,
          icon,
        }));
        return {
          label,
          command,
          bar: new Toolbar({ frame: this, label, getEntries: () => entries }),
        };
      });

      isInspecting(board: Pasteboard): boolean {
        return (
          board.focusedSnip !== null ||
          board.tools.all.get(board.tools.current)?.apply !== undefined
        );
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override renderPalettes(board: Pasteboard): unknown {
        const rows = this.isInspecting(board)
          ? this.#rows.filter(({ command }) => this.commands.describe(command)?.isEnabled)
          : [];
        const panel = html`<div
          part="palette inspector"
          role="group"
          aria-label="Style"
          @mousedown=${(event: Event) => event.preventDefault()}
        >
          ${repeat(
            rows,
            ({ command }) => command,
            ({ label, bar }) =>
              html`<div class="name" aria-hidden="true">${label}</div>
                ${bar}`,
          )}
        </div>`;
        return html`${super.renderPalettes(board)}${rows.length > 0 ? panel : nothing}`;
      }
    },
);
