import { compose } from 'mortise/core';
import { StandardPasteboard, type Pasteboard } from 'mortise/editor';
import { Frame } from '../frame/frame.js';
import { BasicFrame } from '../mixins/basic-frame.js';
import { EditorFrame } from '../mixins/editor-frame.js';
import { FileFrame } from '../mixins/file-frame.js';
import { FormatMenu } from '../mixins/format-menu.js';
import { KeyHelp } from '../mixins/key-help.js';
import { Quitting } from '../mixins/quitting.js';
import { RecentFiles } from '../mixins/recent-files.js';
import { Reopening } from '../mixins/reopening.js';
import { StandardMenus } from '../mixins/standard-menus.js';
import { StatusLine } from '../mixins/status-line.js';
import { TextStatus } from '../mixins/text-status.js';
import { Recovering } from '../recovery/recovering.js';
import { Searchable } from '../search/searchable.js';
import { PasteboardFrame } from './pasteboard-frame.js';
import { PasteboardStatus } from './pasteboard-status.js';
import { SnipMenus } from './snip-menus.js';
import { ToolPalette } from './tool-palette.js';

/** A frame with the usual mixins, around a `StandardPasteboard`. */
export class StandardPasteboardFrame extends compose(
  Frame,
  BasicFrame,
  StandardMenus,
  StatusLine,
  TextStatus,
  PasteboardStatus,
  EditorFrame,
  PasteboardFrame,
  FileFrame,
  Reopening,
  Recovering,
  RecentFiles,
  Quitting,
  Searchable,
  KeyHelp,
  FormatMenu,
  SnipMenus,
  ToolPalette,
) {
  override createEditor(): Pasteboard {
    return new StandardPasteboard({ app: this.app });
  }
}
