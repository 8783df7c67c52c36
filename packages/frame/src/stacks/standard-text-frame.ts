import { compose, ExtensionPoints } from 'mortise/core';
import { StandardText, type TextEditor } from 'mortise/editor';
import { EncodingStatus } from '../editing/text/encoding-status.js';
import { TextFrame } from '../editing/text/text-frame.js';
import { StandardFrame } from './standard-frame.js';

/** A frame with the usual mixins, around a `StandardText`. */
export class StandardTextFrame extends compose(StandardFrame, TextFrame, EncodingStatus) {
  override createEditor(): TextEditor {
    return this.app.get(ExtensionPoints).create(StandardText, { app: this.app });
  }
}
