import { ImageSnip, ShapeSnip, StringSnip } from 'mortise/editor';
import { EdgeSnip } from 'mortise/editor/graph';
import { defineSnipFields, type SnipFields } from '../../inspector/snip-fields.js';
import { color, fill, fontSize, isDashed, label, strokeWidth } from './common-fields.js';

/** The fields of shapes, edges, strings and images. */
export function basicFields(): SnipFields[] {
  return [
    defineSnipFields(ShapeSnip, {
      label,
      fontSize,
      stroke: color,
      fill,
      strokeWidth,
      isDashed,
      shape: {
        type: 'choice',
        label: 'Shape',
        choices: [
          { value: 'rectangle', label: 'Rectangle', icon: 'M2 3.5h12v9H2z' },
          { value: 'ellipse', label: 'Ellipse', icon: 'M8 3a6 5 0 100 10A6 5 0 008 3z' },
          { value: 'diamond', label: 'Diamond', icon: 'M8 2l6 6-6 6-6-6z' },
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
}
