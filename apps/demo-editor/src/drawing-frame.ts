import { compose, ExtensionPoints } from 'mortise/core';
import {
  Breadcrumb,
  DrawingMenus,
  Inspector,
  LinkMenus,
  LinkPanel,
  PictureExport,
  SideBar,
  StandardPasteboardFrame,
} from 'mortise/frame';
import { DemoDocuments } from './demo-documents.js';
import { DemoDrawing } from './demo-drawing.js';
import { DemoPanels } from './panels/demo-panels.js';
import { TestRecording } from './test-recording.js';

/** The demo's window for a drawing. */
export class DrawingFrame extends compose(
  StandardPasteboardFrame,
  DrawingMenus,
  PictureExport,
  SideBar,
  Inspector,
  DemoPanels,
  LinkMenus,
  LinkPanel,
  Breadcrumb,
  DemoDocuments,
  TestRecording,
) {
  override createEditor(): DemoDrawing {
    return this.app.get(ExtensionPoints).create(DemoDrawing, { app: this.app });
  }
}
