import { compose, ExtensionPoints } from 'mortise/core';
import { StandardText, type TextEditor } from 'mortise/editor';
import { EncodingStatus } from '../editing/text/encoding-status.js';
import { TextFrame } from '../editing/text/text-frame.js';
import { StandardFrame } from './standard-frame.js';

/** A frame with the usual mixins, around a `StandardText`. */
export class StandardTextFrame
  extends /* @__PURE__ */ compose(StandardFrame, TextFrame, EncodingStatus)
{
  override createEditor(): TextEditor {
    return this.app.get(ExtensionPoints).create(StandardText, { app: this.app });
  }
}

/** Lets `launch/on-demand.ts` reach this file. The reason is there. */
export const stackAnchor: object = {};
