import { compose } from 'mortise/core';
import { Frame } from './frame/frame.js';
import { BasicFrame } from './mixins/basic-frame.js';
import { ContextMenus } from './mixins/context-menus.js';
import { EditorFrame } from './mixins/editor-frame.js';
import { FileFrame } from './mixins/file-frame.js';
import { FileNameControl } from './mixins/file-name-control.js';
import { KeyHelp } from './mixins/key-help.js';
import { MainToolbar } from './mixins/main-toolbar.js';
import { Quitting } from './mixins/quitting.js';
import { RecentFiles } from './mixins/recent-files.js';
import { Reopening } from './mixins/reopening.js';
import { StandardMenus } from './mixins/standard-menus.js';
import { StatusLine } from './mixins/status-line.js';
import { TextStatus } from './mixins/text-status.js';
import { CommandPalette } from './palette/command-palette.js';
import { Customizable } from './preferences/customizable.js';
import { Themed } from './preferences/themed.js';
import { Printing } from './printing/printing.js';
import { Recovering } from './recovery/recovering.js';
import { Searchable } from './search/searchable.js';
import { WindowMenu } from './workspace/window-menu.js';

/** A frame with the usual mixins, for any kind of editor. */
export class StandardFrame extends compose(
  Frame,
  BasicFrame,
  StandardMenus,
  ContextMenus,
  StatusLine,
  TextStatus,
  EditorFrame,
  FileFrame,
  Reopening,
  Recovering,
  RecentFiles,
  Quitting,
  Searchable,
  KeyHelp,
  WindowMenu,
  Customizable,
  Themed,
  Printing,
  CommandPalette,
  MainToolbar,
  FileNameControl,
) {}
