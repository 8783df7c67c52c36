import type { Editor } from '../../base/editor.js';
import { checkAddress } from '../../snips/link-address.js';
import type { TextAttribute } from '../model/attributes.js';

/** The address that characters link to. A value that comes from outside must pass `checkAddress`. */
export const linkAttribute: TextAttribute<string> = {
  name: 'mortise:link',
  toJSON: (address) => address,
  fromJSON: checkAddress,
  paste: checkAddress,
};

/** For each text that has links: whether an address has lost its target, for those who paint it. */
export const brokenLinkTests = /* @__PURE__ */ new WeakMap<Editor, (address: string) => boolean>();
