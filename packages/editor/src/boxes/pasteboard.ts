import { Pasteboard as Model } from '../pasteboard/model/pasteboard.js';
import { withKinds } from './supply-kinds.js';

/**
 * @internal The pasteboard's own class, which holds boxes and cannot import them. Tying the call to
 * the export has bundlers keep it just when a program uses pasteboards.
 */
export const Pasteboard: typeof Model = /* @__PURE__ */ withKinds(Model);
/** @internal */
export type Pasteboard = Model;

// The two above hide this export, except in the declarations, which so still show a class.
// eslint-disable-next-line no-restricted-syntax
export * from '../pasteboard/model/pasteboard.js';
