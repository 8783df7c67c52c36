// Fields that several kinds share. The inspector edits them as one when such snips are selected together.
import { html, type TemplateResult } from 'lit';
import type { SnipField } from '../../inspector/snip-fields.js';

const line = (width: number): TemplateResult =>
  html`<svg width="16" height="16" stroke="currentColor" stroke-linecap="round" aria-hidden="true">
    <path d="M2 8h12" stroke-width=${width} />
  </svg>`;

/** A snip's text. */
export const label: SnipField<string> = { type: 'text', label: 'Label', isLong: true };

/** The colour of lines and text. */
export const color: SnipField<string> = { type: 'color', label: 'Colour', isStyle: true };

/** The size of text. */
export const fontSize: SnipField<number> = {
  type: 'choice',
  label: 'Text size',
  isStyle: true,
  choices: [
    { value: 12, label: 'Small', icon: 'M5.5 11L8 5l2.5 6M6.5 9.25h3' },
    { value: 14, label: 'Medium', icon: 'M4.5 12L8 4l3.5 8M5.75 9.5h4.5' },
    { value: 20, label: 'Large', icon: 'M3.5 13L8 3l4.5 10M5 9.75h6' },
    { value: 28, label: 'Very large', icon: 'M2.5 14.5L8 1.5l5.5 13M4.25 10.5h7.5' },
  ],
};

/** The width of lines. */
export const strokeWidth: SnipField<number> = {
  type: 'choice',
  label: 'Line width',
  isStyle: true,
  choices: [
    { value: 0.75, label: 'Thin', icon: /* @__PURE__ */ line(0.75) },
    { value: 1.5, label: 'Medium', icon: /* @__PURE__ */ line(1.75) },
    { value: 3, label: 'Thick', icon: /* @__PURE__ */ line(3.5) },
  ],
};

/** Solid or dashed lines. */
export const isDashed: SnipField<boolean> = {
  type: 'choice',
  label: 'Line style',
  isStyle: true,
  choices: [
    { value: false, label: 'Solid', icon: 'M2 8h12' },
    { value: true, label: 'Dashed', icon: 'M2 8h2m3 0h2m3 0h2' },
  ],
};

/** The colour inside an outline. */
export const fill: SnipField<string> = {
  type: 'color',
  label: 'Fill',
  isFill: true,
  isStyle: true,
};

/** How a fill covers its figure. */
export const fillStyle: SnipField<'solid' | 'hatched' | 'cross-hatched'> = {
  type: 'choice',
  label: 'Fill style',
  isStyle: true,
  choices: [
    { value: 'solid', label: 'Solid', icon: 'M2.5 2.5h11v11h-11z' },
    { value: 'hatched', label: 'Hatched', icon: 'M2.5 2.5h11v11h-11zM2.5 9L9 2.5M7 13.5L13.5 7' },
    {
      value: 'cross-hatched',
      label: 'Cross-hatched',
      icon: 'M2.5 2.5h11v11h-11zM2.5 9L9 2.5M7 13.5L13.5 7M2.5 7L9 13.5M7 2.5L13.5 9',
    },
  ],
};
