import { html, type TemplateResult } from 'lit';
import { ImageSnip, ShapeSnip, StringSnip } from 'mortise/editor';
import { EdgeSnip } from 'mortise/editor/graph';
import { defineSnipFields, type SnipField, type SnipFields } from 'mortise/frame';

/** The outline of each shape, in a box of 16 by 16. */
export const SHAPE_ICONS = {
  rectangle: 'M2 3.5h12v9H2z',
  ellipse: 'M8 3a6 5 0 100 10A6 5 0 008 3z',
  diamond: 'M8 2l6 6-6 6-6-6z',
};

const line = (width: number): TemplateResult =>
  html`<svg width="16" height="16" stroke="currentColor" stroke-linecap="round" aria-hidden="true">
    <path d="M2 8h12" stroke-width=${width} />
  </svg>`;

const label: SnipField<string> = { type: 'text', label: 'Label', isLong: true };
const color: SnipField<string> = { type: 'color', label: 'Colour', isStyle: true };
const fontSize: SnipField<number> = {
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
const strokeWidth: SnipField<number> = {
  type: 'choice',
  label: 'Line width',
  isStyle: true,
  choices: [
    { value: 0.75, label: 'Thin', icon: line(0.75) },
    { value: 1.5, label: 'Medium', icon: line(1.75) },
    { value: 3, label: 'Thick', icon: line(3.5) },
  ],
};
const isDashed: SnipField<boolean> = {
  type: 'choice',
  label: 'Line style',
  isStyle: true,
  choices: [
    { value: false, label: 'Solid', icon: 'M2 8h12' },
    { value: true, label: 'Dashed', icon: 'M2 8h2m3 0h2m3 0h2' },
  ],
};

/** What the inspector shows of each kind of snip. */
export const SNIP_FIELDS: readonly SnipFields[] = [
  defineSnipFields(ShapeSnip, {
    label,
    fontSize,
    stroke: color,
    fill: { type: 'color', label: 'Fill', isFill: true, isStyle: true },
    strokeWidth,
    isDashed,
    shape: {
      type: 'choice',
      label: 'Shape',
      choices: [
        { value: 'rectangle', label: 'Rectangle', icon: SHAPE_ICONS.rectangle },
        { value: 'ellipse', label: 'Ellipse', icon: SHAPE_ICONS.ellipse },
        { value: 'diamond', label: 'Diamond', icon: SHAPE_ICONS.diamond },
      ],
    },
  }),
  defineSnipFields(EdgeSnip, {
    label,
    fontSize,
    stroke: color,
    strokeWidth,
    isDashed,
    arrowheads: {
      type: 'choice',
      label: 'Arrowheads',
      choices: [
        { value: 'end', label: 'At the end', icon: 'M2 8h12m-3-3l3 3-3 3' },
        { value: 'both', label: 'At both ends', icon: 'M2 8h12m-3-3l3 3-3 3M5 5L2 8l3 3' },
        { value: 'none', label: 'None', icon: 'M2 8h12' },
      ],
    },
    bend: { type: 'number', label: 'Bend' },
  }),
  defineSnipFields(StringSnip, { text: label, fontSize, color }),
  defineSnipFields(ImageSnip, {
    description: { type: 'text', label: 'Description', isLong: true },
  }),
];
