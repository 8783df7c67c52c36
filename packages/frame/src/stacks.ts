import { compose, Extensions } from 'mortise/core';
import { StandardText, type TextEditor } from 'mortise/editor';
import { FormatStatus } from './mixins/format-status.js';
import { TextFrame } from './mixins/text-frame.js';
import { StandardFrame } from './standard-frame.js';

/** A frame with the usual mixins, around a `StandardText`. */
export class StandardTextFrame extends compose(StandardFrame, TextFrame, FormatStatus) {
  override createEditor(): TextEditor {
    return this.app.get(Extensions).create(StandardText, { app: this.app });
  }
}
