import { ConnectorSnip, type ConnectorHead } from 'mortise/editor/drawing';
import { defineSnipFields, type SnipField, type SnipFields } from '../../inspector/snip-fields.js';
import { HEAD_LABELS } from './connector-menus.js';

function headField(label: string): SnipField<ConnectorHead> {
  const heads = Object.keys(HEAD_LABELS) as ConnectorHead[];
  const choices = heads.map((value) => ({ value, label: HEAD_LABELS[value] }));
  return { type: 'choice', label, isStyle: true, choices };
}

/** What a connector has beside the fields of an edge. */
export function connectorFields(): SnipFields[] {
  const fields = defineSnipFields(ConnectorSnip, {
    route: {
      type: 'choice',
      label: 'Route',
      isStyle: true,
      choices: [
        { value: 'straight', label: 'Straight', icon: 'M2.5 13.5l11-11' },
        { value: 'curved', label: 'Curved', icon: 'M2 13c8 0 4-10 12-10' },
        {
          value: 'elbow',
          label: 'Elbow',
          icon: 'M2 13h4.5A1.5 1.5 0 008 11.5v-7A1.5 1.5 0 019.5 3H14',
        },
      ],
    },
    startHead: headField('Start head'),
    endHead: headField('End head'),
    startLabel: { type: 'text', label: 'Start label' },
    endLabel: { type: 'text', label: 'End label' },
  });
  return [{ ...fields, omitted: ['arrowheads', 'bend'] }];
}
