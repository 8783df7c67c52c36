import { compose, ExtensionPoints, type Application } from 'mortise/core';
import type { Pasteboard } from 'mortise/editor';
import type { FrameOptions } from '../base/frame.js';
import { DrawingMenus } from '../editing/drawing/drawing-menus.js';
import { PictureExport } from '../editing/drawing/picture-export.js';
import { Breadcrumb } from '../editing/links/breadcrumb.js';
import { LinkMenus } from '../editing/links/link-menus.js';
import { LinkPanel } from '../editing/links/link-panel.js';
import { DiagramPanels } from '../editing/typed/diagram-panels.js';
import { Inspector } from '../inspector/inspector.js';
import { SideBar } from '../side-bar/side-bar.js';
import { StandardPasteboardFrame } from './standard-pasteboard-frame.js';

/** A frame with all that a typed diagram needs, but for its editor. */
export class DiagramFrame extends compose(
  StandardPasteboardFrame,
  DrawingMenus,
  PictureExport,
  SideBar,
  Inspector,
  DiagramPanels,
  LinkMenus,
  LinkPanel,
  Breadcrumb,
) {}

/** A `DiagramFrame` whose editor is of a known class. */
export interface DiagramFrameOf<Board extends Pasteboard> extends DiagramFrame {
  createEditor(): Board;
}

/** The class of a whole window for a class of diagrams, which comes from `defineDiagram`. */
export function defineDiagramFrame<Board extends Pasteboard>(
  Class: new (options: { app: Application }) => Board,
): new (options: FrameOptions) => DiagramFrameOf<Board> {
  return class extends DiagramFrame {
    override createEditor(): Board {
      return this.app.get(ExtensionPoints).create(Class, { app: this.app });
    }
  };
}
