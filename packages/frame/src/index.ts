/**
 * Frames and their mixins, menus, panels and `launch`.
 * @module mortise/frame
 */

export { SinglePanel } from './ui/panels/single-panel.js';
export { SplitPanel, type SplitPanelOptions } from './ui/panels/split-panel.js';
export { TabPanel, type Tab } from './ui/panels/tab-panel.js';
export { Tree } from './ui/tree/tree.js';
export type { TreeOptions } from './ui/tree/tree-options.js';

export { BasicFrame, FrameKeymap } from './base/basic-frame.js';
export { EditorFrame } from './base/editor-frame.js';
export { FrameGroup, type GroupedFrame } from './base/frame-group.js';
export { Frame, type FrameOptions } from './base/frame.js';
export { Handlers, type FormatHandler, type OpenOptions } from './base/handlers.js';
export { Quitting } from './base/quitting.js';

export type { KeyRow } from './shell/help/key-dialog.js';
export { KeyHelp } from './shell/help/key-help.js';
export { ContextMenus } from './shell/menus/context-menus.js';
export { FormatMenu } from './shell/menus/format-menu.js';
export type { MenuCommand, MenuEntry, MenuPlace, Menus, Submenu } from './shell/menus/menus.js';
export { popUpMenu, type PopUpMenuOptions } from './shell/menus/pop-up-menu.js';
export { StandardMenus } from './shell/menus/standard-menus.js';
export { CommandPalette } from './shell/palette/command-palette.js';
export { Customizable, type PreferencePanel } from './shell/preferences/customizable.js';
export { colorScheme, textFont, Themed } from './shell/preferences/themed.js';
export { MainToolbar, showToolbar } from './shell/toolbar/main-toolbar.js';
export {
  Toolbar,
  type ToolbarButton,
  type ToolbarEntry,
  type ToolbarOptions,
} from './shell/toolbar/toolbar.js';

export type { Arrangement } from './workspace/layout.js';
export { WindowMenu } from './workspace/window-menu.js';

export { SideBar } from './side-bar/side-bar.js';
export type { SidePanel } from './side-bar/side-panel.js';

export { Inspector } from './inspector/inspector.js';
export { defineSnipFields, type SnipField, type SnipFields } from './inspector/snip-fields.js';

export { FileFrame } from './documents/files/file-frame.js';
export { FileNameControl } from './documents/files/file-name-control.js';
export { RecentFiles } from './documents/files/recent-files.js';
export { recentFileCount } from './documents/files/recent-list.js';
export { Reopening } from './documents/files/reopening.js';
export { usePlatformPicker } from './documents/finder/dialog-finder.js';
export { HotExit } from './documents/recovery/hot-exit.js';
export { Recovering } from './documents/recovery/recovering.js';

export { drawingFields } from './editing/drawing/drawing-fields.js';
export { DrawingMenus } from './editing/drawing/drawing-menus.js';
export { PasteboardFrame } from './editing/drawing/pasteboard-frame.js';
export { PasteboardStatus } from './editing/drawing/pasteboard-status.js';
export { PictureExport } from './editing/drawing/picture-export.js';
export { SnipMenus } from './editing/drawing/snip-menus.js';
export { ToolPalette } from './editing/drawing/tool-palette.js';
export { Breadcrumb } from './editing/links/breadcrumb.js';
export { LinkMenus } from './editing/links/link-menus.js';
export { LinkPanel } from './editing/links/link-panel.js';
export { Printing } from './editing/printing/printing.js';
export { Searchable, type SearchOptions } from './editing/search/searchable.js';
export { StatusLine, type StatusItem } from './editing/status/status-line.js';
export { EncodingStatus } from './editing/text/encoding-status.js';
export { ModeStatus } from './editing/text/mode-status.js';
export { TextFrame } from './editing/text/text-frame.js';
export { TextStatus } from './editing/text/text-status.js';
export { DiagramPanels } from './editing/typed/diagram-panels.js';

export { verifyExit } from './launch/exiting.js';
export { launch, type LaunchOptions } from './launch/launch.js';

export { defineDiagramFrame, DiagramFrame, type DiagramFrameOf } from './stacks/diagram-frame.js';
export { StandardFrame } from './stacks/standard-frame.js';
export { StandardPasteboardFrame } from './stacks/standard-pasteboard-frame.js';
export { StandardTextFrame } from './stacks/standard-text-frame.js';
