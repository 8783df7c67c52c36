import { compose, ExtensionPoints } from 'mortise/core';
import {
  Breadcrumb,
  DrawingMenus,
  FormatMenu,
  HotExit,
  Inspector,
  LinkMenus,
  LinkPanel,
  ModeStatus,
  PasteboardStatus,
  PictureExport,
  SideBar,
  SnipMenus,
  StandardTextFrame,
  ToolPalette,
  type Menus,
} from 'mortise/frame';
import { DemoDocuments } from './demo-documents.js';
import { DemoPanels } from './panels/demo-panels.js';
import { DemoText } from './demo-text.js';
import { TestRecording } from './test-recording.js';
import { Welcome } from './welcome.js';

/** The demo's window for a text. */
export class DemoFrame extends compose(
  StandardTextFrame,
  HotExit,
  FormatMenu,
  ModeStatus,
  PasteboardStatus,
  SnipMenus,
  DrawingMenus,
  PictureExport,
  ToolPalette,
  SideBar,
  Inspector,
  DemoPanels,
  LinkMenus,
  LinkPanel,
  Breadcrumb,
  DemoDocuments,
  TestRecording,
  Welcome,
) {
  override createEditor(): DemoText {
    return this.app.get(ExtensionPoints).create(DemoText, { app: this.app });
  }

  override buildMenus(menus: Menus): void {
    super.buildMenus(menus);
    menus.add([{ command: 'toggle-links' }], { after: 'toggle-minimap' });
  }
}
