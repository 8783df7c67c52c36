import type { SnipFields } from '../../inspector/snip-fields.js';
import { basicFields } from './basic-fields.js';
import { connectorFields } from './connector-fields.js';
import { containerFields } from './container-fields.js';
import { lineFields } from './line-fields.js';
import { figureFields } from './figure-fields.js';

function listFields(): SnipFields[] {
  return [
    // One line for each feature. A subclass comes after its base, whose fields it may replace.
    ...basicFields(),
    ...containerFields(),
    ...lineFields(),
    ...figureFields(),
    ...connectorFields(),
  ];
}

/** The inspector's fields for all built-in kinds of snip, to be given by `getSnipFields`. */
export const drawingFields: readonly SnipFields[] = /* @__PURE__ */ listFields();
