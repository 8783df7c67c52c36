import { css, html, type CSSResult } from 'lit';
import {
  defineMixin,
  fileName,
  Files,
  parentFolder,
  type CommandTable,
  type InstanceOf,
  type Mixin,
} from 'mortise/core';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { Handlers } from '../../base/handlers.js';
import { MenuButton } from '../../shell/menus/menu-button.js';
import type { MenuCommand } from '../../shell/menus/menus.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { keepFocus } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';

/** A frame that shows its file's name beside its menus, and on a click the folders around the file. */
export interface FileNameControl {
  /** Hook: the user has chosen one of the folders. By default the finder opens there. */
  onChooseFolder(folder: string): unknown;
}

const styles = /* @__PURE__ */ css`
  [part='file-name'] {
    all: unset;
    display: flex;
    flex: 0 1 auto;
    gap: 6px;
    align-items: center;
    min-width: 16px;
    padding: 4px 8px;
    border-radius: 5px;
    color: var(--_muted);
    cursor: default;

    &:is(:hover, [aria-expanded='true']) {
      background: var(--_hover);
    }

    &:focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -2px;
    }

    bdi {
      max-width: min(220px, 16cqw);
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: pre;

      @container (width < 800px) {
        display: none;
      }
    }
  }
`;

const commands: CommandTable<Frame & FileNameControl> = {
  'open-in-folder': {
    isEnabled: (_frame, folder) => folder !== undefined,
    run: (frame, folder = '/') => frame.onChooseFolder(folder),
  },
};

/** `frame:file-name`: the name of the file, as a way to the folders that hold it. */
export const FileNameControl: Mixin<
  InstanceOf<typeof StandardMenus>,
  FileNameControl
> = defineMixin(
  { id: 'frame:file-name', requires: [StandardMenus] },
  (Base) =>
    class extends Base implements FileNameControl {
      readonly #menu = new MenuButton(this);

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      onChooseFolder(folder: string): unknown {
        return this.app.get(Handlers).openFile({ folder });
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override renderBarControls(): unknown[] {
        const press = (event: Event): void =>
          this.#menu.toggle(event, { id: 'folders', label: 'Folders', items: this.#listFolders() });
        const control = html`<button
          part="file-name"
          aria-haspopup="menu"
          aria-expanded=${this.#menu.openId !== null}
          aria-label=${this.app.translate`Location of ${this.getLabel()}`}
          @mousedown=${keepFocus}
          @click=${press}
        >
          ${icon('folder')}<bdi>${this.getLabel()}</bdi>
        </button>`;
        return [control, ...super.renderBarControls()];
      }

      #listFolders(): MenuCommand[] {
        const command = 'open-in-folder';
        const items: MenuCommand[] = [];
        let path = this.getPath();
        if (path === null) return [{ command, label: 'This document has not been saved yet' }];
        while (parentFolder(path) !== path) {
          path = parentFolder(path);
          const top = this.app.get(Files).systems.get(path.slice(0, -2));
          items.push({
            command,
            argument: path,
            label: top?.label ?? fileName(path),
            isVerbatim: !top,
          });
        }
        return items;
      }
    },
);
