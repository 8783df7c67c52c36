import { LineSnip, PenSnip } from 'mortise/editor/drawing';
import { defineSnipFields, type SnipFields } from '../../inspector/snip-fields.js';
import { color, fill, fillStyle, isDashed, strokeWidth } from './common-fields.js';

/** The fields of lines and pen strokes. */
export function lineFields(): SnipFields[] {
  return [
    defineSnipFields(LineSnip, {
      stroke: color,
      fill,
      fillStyle,
      strokeWidth,
      isDashed,
      isCurved: {
        type: 'choice',
        label: 'Corners',
        isStyle: true,
        choices: [
          { value: false, label: 'Sharp', icon: 'M2 13L8 3l6 10' },
          { value: true, label: 'Curved', icon: 'M2 13C4 1 12 1 14 13' },
        ],
      },
      isClosed: { type: 'switch', label: 'Closed', help: 'Only a closed line is filled.' },
    }),
    defineSnipFields(PenSnip, { stroke: color, strokeWidth }),
  ];
}
