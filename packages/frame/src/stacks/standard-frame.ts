import { compose } from 'mortise/core';
import { BasicFrame } from '../base/basic-frame.js';
import { EditorFrame } from '../base/editor-frame.js';
import { Frame } from '../base/frame.js';
import { Quitting } from '../base/quitting.js';
import { FileFrame } from '../documents/files/file-frame.js';
import { FileNameControl } from '../documents/files/file-name-control.js';
import { RecentFiles } from '../documents/files/recent-files.js';
import { Reopening } from '../documents/files/reopening.js';
import { Recovering } from '../documents/recovery/recovering.js';
import { Printing } from '../editing/printing/printing.js';
import { Searchable } from '../editing/search/searchable.js';
import { StatusLine } from '../editing/status/status-line.js';
import { TextStatus } from '../editing/text/text-status.js';
import { KeyHelp } from '../shell/help/key-help.js';
import { ContextMenus } from '../shell/menus/context-menus.js';
import { StandardMenus } from '../shell/menus/standard-menus.js';
import { CommandPalette } from '../shell/palette/command-palette.js';
import { Customizable } from '../shell/preferences/customizable.js';
import { Themed } from '../shell/preferences/themed.js';
import { MainToolbar } from '../shell/toolbar/main-toolbar.js';
import { WindowMenu } from '../workspace/window-menu.js';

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
