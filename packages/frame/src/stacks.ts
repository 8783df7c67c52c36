import { compose } from 'mortise/core';
import { StandardText, type TextEditor } from 'mortise/editor';
import { Frame } from './frame/frame.js';
import { BasicFrame } from './mixins/basic-frame.js';
import { EditorFrame } from './mixins/editor-frame.js';
import { FileFrame } from './mixins/file-frame.js';
import { KeyHelp } from './mixins/key-help.js';
import { Quitting } from './mixins/quitting.js';
import { RecentFiles } from './mixins/recent-files.js';
import { FormatStatus } from './mixins/format-status.js';
import { Reopening } from './mixins/reopening.js';
import { StandardMenus } from './mixins/standard-menus.js';
import { StatusLine } from './mixins/status-line.js';
import { TextFrame } from './mixins/text-frame.js';
import { TextStatus } from './mixins/text-status.js';
import { Recovering } from './recovery/recovering.js';
import { Searchable } from './search/searchable.js';

/** A frame with the usual mixins, around a `StandardText`. */
export class StandardTextFrame extends compose(
  Frame,
  BasicFrame,
  StandardMenus,
  StatusLine,
  TextStatus,
  FormatStatus,
  EditorFrame,
  TextFrame,
  FileFrame,
  Reopening,
  Recovering,
  RecentFiles,
  Quitting,
  Searchable,
  KeyHelp,
) {
  override createEditor(): TextEditor {
    return new StandardText({ app: this.app });
  }
}
