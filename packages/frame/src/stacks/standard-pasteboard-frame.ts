import { compose, ExtensionPoints } from 'mortise/core';
import { StandardPasteboard, type Pasteboard } from 'mortise/editor';
import { PasteboardFrame } from '../editing/drawing/pasteboard-frame.js';
import { PasteboardStatus } from '../editing/drawing/pasteboard-status.js';
import { SnipMenus } from '../editing/drawing/snip-menus.js';
import { ToolPalette } from '../editing/drawing/tool-palette.js';
import { FormatMenu } from '../shell/menus/format-menu.js';
import { StandardFrame } from './standard-frame.js';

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
