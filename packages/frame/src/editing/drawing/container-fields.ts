import { ContainerSnip } from 'mortise/editor/drawing';
import { defineSnipFields, type SnipFields } from '../../inspector/snip-fields.js';
import { color, fill, fontSize, isDashed, label, strokeWidth } from './common-fields.js';

/** The fields of a frame. */
export function containerFields(): SnipFields[] {
  return [
    defineSnipFields(ContainerSnip, {
      label,
      fontSize,
      stroke: color,
      fill,
      strokeWidth,
      isDashed,
      hasHeader: { type: 'switch', label: 'Line under the name' },
    }),
  ];
}
