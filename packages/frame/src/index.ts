/**
 * Frames and their mixins, menus, panels and `launch`.
 * @module mortise/frame
 */

export { PasteboardFrame } from './drawing/pasteboard-frame.js';
export { PasteboardStatus } from './drawing/pasteboard-status.js';
export { SnipMenus } from './drawing/snip-menus.js';
export { StandardPasteboardFrame } from './drawing/standard-pasteboard-frame.js';
export { ToolPalette } from './drawing/tool-palette.js';

export { usePlatformPicker } from './finder/dialog-finder.js';

export { Frame, type FrameOptions } from './frame/frame.js';

export { FrameGroup, type GroupedFrame } from './group/frame-group.js';
export { Handlers, type FormatHandler, type OpenOptions } from './group/handlers.js';
export { recentFileCount } from './group/recent-list.js';

export type { MenuCommand, MenuEntry, MenuPlace, Menus, Submenu } from './menus/menus.js';
export { popUpMenu, type PopUpMenuOptions } from './menus/pop-up-menu.js';

export { BasicFrame, FrameKeymap } from './mixins/basic-frame.js';
export { ContextMenus } from './mixins/context-menus.js';
export { EditorFrame } from './mixins/editor-frame.js';
export { FileFrame } from './mixins/file-frame.js';
export { FileNameControl } from './mixins/file-name-control.js';
export { FormatMenu } from './mixins/format-menu.js';
export type { KeyRow } from './dialogs/key-dialog.js';
export { KeyHelp } from './mixins/key-help.js';
export { MainToolbar, showToolbar } from './mixins/main-toolbar.js';
export { ModeStatus } from './mixins/mode-status.js';
export { Quitting } from './mixins/quitting.js';
export { RecentFiles } from './mixins/recent-files.js';
export { EncodingStatus } from './mixins/encoding-status.js';
export { Reopening } from './mixins/reopening.js';
export { StandardMenus } from './mixins/standard-menus.js';
export { StatusLine, type StatusItem } from './mixins/status-line.js';
export { TextFrame } from './mixins/text-frame.js';
export { TextStatus } from './mixins/text-status.js';

export { CommandPalette } from './palette/command-palette.js';

export { SinglePanel } from './panels/single-panel.js';
export { SplitPanel, type SplitPanelOptions } from './panels/split-panel.js';
export { TabPanel, type Tab } from './panels/tab-panel.js';

export { Customizable, type PreferencePanel } from './preferences/customizable.js';
export { colorScheme, textFont, Themed } from './preferences/themed.js';

export { Printing } from './printing/printing.js';

export { HotExit } from './recovery/hot-exit.js';
export { Recovering } from './recovery/recovering.js';

export { Searchable, type SearchOptions } from './search/searchable.js';

export { StandardTextFrame } from './standard-text-frame.js';
export { StandardFrame } from './standard-frame.js';

export {
  Toolbar,
  type ToolbarButton,
  type ToolbarEntry,
  type ToolbarOptions,
} from './ui/toolbar.js';

export { verifyExit } from './workspace/exiting.js';
export { launch, type LaunchOptions } from './workspace/launch.js';
export type { Arrangement } from './workspace/layout.js';
export { WindowMenu } from './workspace/window-menu.js';
