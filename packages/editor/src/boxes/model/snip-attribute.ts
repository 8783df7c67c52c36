import { isRecord, type Json } from 'mortise/core';
import type { Captured } from '../../base/storable.js';
import { Kinds } from '../../snips/kinds.js';
import { checkExtent } from '../../snips/limits.js';
import { createId, OWNERSHIP, type SnipHost } from '../../snips/ownership.js';
import { captureSnip, foreignPlaceOf, readPlacedSnip } from '../../snips/snip-json.js';
import { kindOf, type Snip } from '../../snips/snip.js';
import type { AttributeKeeper, TextAttribute } from '../../text/model/attributes.js';
import { SNIP_ATTRIBUTE, SNIP_CHARACTER, type Embedded, type EmbeddedSize } from './snip-runs.js';

/** A snip with its present data and a size, or an error if the size is none. */
export function embedded(
  snip: Snip,
  size: { readonly [key in keyof EmbeddedSize]?: unknown },
): Embedded {
  const checked = (name: keyof EmbeddedSize): EmbeddedSize => {
    const value = size[name];
    return value === undefined
      ? {}
      : { [name]: value === 'fill' ? value : checkExtent(name, value, 0) };
  };
  return { snip, data: snip.data, ...checked('width'), ...checked('height') };
}

/** The attribute by which one text's characters carry their snips. */
export function createSnipAttribute(host: SnipHost): TextAttribute<Embedded> {
  const read = (json: Json, id?: string): Embedded => {
    if (!isRecord(json) || !isRecord(json.snip)) throw new TypeError('a snip is missing');
    const placed = id ? { ...json, snip: { ...json.snip, id } } : json;
    return embedded(readPlacedSnip(host.editor.app, placed, ['snip', 'width', 'height']), json);
  };
  return {
    name: SNIP_ATTRIBUTE,
    toJSON: (value) => capture(value).toJSON(),
    fromJSON: (json) => read(json),
    paste: (json) => read(json, createId()),
    keeper: { capture, toText: ({ snip }) => snip.toText(), prepare: preparing(host) },
  };
}

function capture({ snip, data, ...size }: Embedded): Captured {
  const captured = captureSnip(snip, data);
  return {
    size: captured.size,
    toJSON: () => ({ snip: captured.toJSON(), ...size, ...foreignPlaceOf(snip) }),
  };
}

function preparing(host: SnipHost): AttributeKeeper<Embedded>['prepare'] {
  const ids = new Set<string>();
  return ({ doc, lost, gained }) => {
    const leaving = new Map(lost.map(({ snip }) => [snip.id, snip]));
    const coming = new Map<string, Snip>();
    for (const { from, to, value } of gained) {
      const { snip } = value;
      if (doc.sliceString(from, to) !== SNIP_CHARACTER)
        throw new RangeError('A snip must lie on one U+FFFC character.');
      if (snip.anchors.length > 0)
        throw new Error('A snip that hangs on others cannot go in a text.');
      if (leaving.get(snip.id) !== snip) snip[OWNERSHIP].checkFreeFor(host.editor);
      if (coming.has(snip.id) || (ids.has(snip.id) && !leaving.has(snip.id))) {
        throw new Error(`There is already a snip with the id "${snip.id}".`);
      }
      host.editor.app.get(Kinds).addSnipKind(kindOf(snip));
      coming.set(snip.id, snip);
    }
    return () => {
      for (const [id, snip] of leaving) {
        ids.delete(id);
        if (coming.get(id) !== snip) snip[OWNERSHIP].detach();
      }
      for (const { value } of gained) {
        ids.add(value.snip.id);
        value.snip[OWNERSHIP].attach(host, value.data);
      }
    };
  };
}
