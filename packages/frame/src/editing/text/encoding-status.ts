import {
  defineMixin,
  getEncoding,
  type InstanceOf,
  type Mixin,
  type TextFormat,
} from 'mortise/core';
import type { FrameOptions } from '../../base/frame.js';
import type { Menus } from '../../shell/menus/menus.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { StatusLine, type StatusItem } from '../status/status-line.js';
import { encodingCommands, textOf } from './encoding-commands.js';
import { encodingMenu, LINE_END_NAMES, lineEndMenu } from './encoding-entries.js';

/** A frame that shows the encoding and line ends of its text, and lets the user change them. */
export interface EncodingStatus {
  /** Hook: how the encoding is written in the status line. */
  describeEncoding(format: TextFormat): string;
}

/** `frame:encoding-status`: encoding and line ends, in the status line and the File menu. */
export const EncodingStatus: Mixin<InstanceOf<typeof StatusLine> & StandardMenus, EncodingStatus> =
  defineMixin(
    { id: 'frame:encoding-status', requires: [StandardMenus, StatusLine] },
    (Base) =>
      class extends Base implements EncodingStatus {
        constructor(options: FrameOptions) {
          super(options);
          this.commands.add(encodingCommands());
        }

        describeEncoding({ encoding, hasBom, isGuess }: TextFormat): string {
          const { label } = getEncoding(encoding);
          if (hasBom) return this.app.translate`${label} with BOM`;
          return isGuess ? this.app.translate`${label} (guessed)` : label;
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          if (!textOf(this)) return;
          menus.add(['separator', encodingMenu(this.app), lineEndMenu(), 'separator'], {
            before: 'print',
          });
        }

        override getStatusItems(): StatusItem[] {
          const text = textOf(this);
          if (!text) return super.getStatusItems();
          const { translate } = this.app;
          const { format, hasMixedLineEnds } = text;
          const lineEnd = LINE_END_NAMES[format.lineEnd];
          return [
            ...super.getStatusItems(),
            {
              text: this.describeEncoding(format),
              help: format.isGuess
                ? translate`The file does not name its encoding. If the text looks wrong, reopen it with another.`
                : translate`The encoding that the text is saved in`,
              menu: () => encodingMenu(this.app).items,
            },
            {
              text: hasMixedLineEnds ? translate`Mixed (${lineEnd})` : lineEnd,
              help: hasMixedLineEnds
                ? translate`The file has several kinds of line end. Each is kept, and new lines end in ${lineEnd}.`
                : translate`The line ends that the text is saved with`,
              menu: () => lineEndMenu().items,
            },
          ];
        }
      },
  );
