import { compose, ExtensionPoints } from 'mortise/core';
import { StandardText, type TextEditor } from 'mortise/editor';
import { EncodingStatus } from '../editing/text/encoding-status.js';
import { TextFrame } from '../editing/text/text-frame.js';
import { StandardFrame } from './standard-frame.js';

// Marked, as the anchor below puts this file in every bundle. The name is the one in the declarations.
const StandardTextFrame_base = /* @__PURE__ */ compose(StandardFrame, TextFrame, EncodingStatus);

/** A frame with the usual mixins, around a `StandardText`. */
export class StandardTextFrame extends StandardTextFrame_base {
  override createEditor(): TextEditor {
    return this.app.get(ExtensionPoints).create(StandardText, { app: this.app });
  }
}

/** Lets `stacks/on-demand.ts` reach this file. The reason is there. */
export const stackAnchor: object = {};
