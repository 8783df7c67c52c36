import { compose, ExtensionPoints } from 'mortise/core';
import { StandardPasteboard, type Pasteboard } from 'mortise/editor';
import { FormatMenu } from '../mixins/format-menu.js';
import { StandardFrame } from '../standard-frame.js';
import { PasteboardFrame } from './pasteboard-frame.js';
import { PasteboardStatus } from './pasteboard-status.js';
import { SnipMenus } from './snip-menus.js';
import { ToolPalette } from './tool-palette.js';

/** A frame with the usual mixins, around a `StandardPasteboard`. */
export class StandardPasteboardFrame extends compose(
  StandardFrame,
  PasteboardFrame,
  PasteboardStatus,
  FormatMenu,
  SnipMenus,
  ToolPalette,
) {
  override createEditor(): Pasteboard {
    return this.app.get(ExtensionPoints).create(StandardPasteboard, { app: this.app });
  }
}
