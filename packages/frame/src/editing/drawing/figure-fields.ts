import { FigureShapes, FigureSnip, FreeTextSnip, type FigureData } from 'mortise/editor/drawing';
import { defineSnipFields, type SnipField, type SnipFields } from '../../inspector/snip-fields.js';
import { color, fill, fillStyle, fontSize, isDashed, label, strokeWidth } from './common-fields.js';

const family: SnipField<FigureData['family']> = {
  type: 'choice',
  label: 'Font',
  isStyle: true,
  choices: [
    { value: 'sans-serif', label: 'Sans serif' },
    { value: 'serif', label: 'Serif' },
    { value: 'monospace', label: 'Monospace' },
  ],
};

const isBold: SnipField<boolean> = { type: 'switch', label: 'Bold' };
const isItalic: SnipField<boolean> = { type: 'switch', label: 'Italic' };

const align: SnipField<FigureData['align']> = {
  type: 'choice',
  label: 'Align text',
  choices: [
    { value: 'left', label: 'Left', icon: 'M2 4h12M2 8h7m-7 4h10' },
    { value: 'center', label: 'Centre', icon: 'M2 4h12M5 8h6m-8 4h10' },
    { value: 'right', label: 'Right', icon: 'M2 4h12M7 8h7M4 12h10' },
    { value: 'start', label: 'By direction of writing', icon: 'M2 4h8m-8 3h5m-1 3h8m-5 3h5' },
  ],
};

const verticalAlign: SnipField<FigureData['verticalAlign']> = {
  type: 'choice',
  label: 'Place text',
  choices: [
    { value: 'top', label: 'Top', icon: 'M2 2h12v12H2zm3 3h6' },
    { value: 'middle', label: 'Middle', icon: 'M2 2h12v12H2zm3 6h6' },
    { value: 'bottom', label: 'Bottom', icon: 'M2 2h12v12H2zm3 9h6' },
  ],
};

/** The fields of figures and free texts. */
export function figureFields(): SnipFields[] {
  const shapes = Array.from(new FigureShapes().all, ([value, shape]) => ({
    value,
    label: shape.label,
  }));
  return [
    defineSnipFields(FigureSnip, {
      label,
      fontSize,
      stroke: color,
      fill,
      fillStyle,
      strokeWidth,
      isDashed,
      shape: { type: 'choice', label: 'Shape', choices: shapes },
      family,
      isBold,
      isItalic,
      align,
      verticalAlign,
    }),
    defineSnipFields(FreeTextSnip, {
      text: label,
      fontSize,
      color,
      family,
      isBold,
      isItalic,
      align,
    }),
  ];
}
