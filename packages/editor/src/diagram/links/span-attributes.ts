import type { Json } from 'mortise/core';
import { isTargetName } from '../../snips/link-address.js';
import type { TextAttribute } from '../../text/model/attributes.js';
import { linkAttribute } from '../../text/styles/link-attribute.js';

/** The names by which links lead to characters. Targets may overlap, so there can be several. */
const targetAttribute: TextAttribute<string> = {
  name: 'mortise:target',
  toJSON: (value) => value.split(' '),
  fromJSON: readNames,
  paste: readNames,
};

/** The attribute that holds each tag in a text. */
export const SPAN_ATTRIBUTES = { link: linkAttribute, target: targetAttribute };

function readNames(json: Json): string {
  if (Array.isArray(json) && json.length > 0 && json.every(isTargetName)) return json.join(' ');
  throw new TypeError('the target of a link needs a list of names');
}
