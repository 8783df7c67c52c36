import { css, html, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, Keyboard, Platform, type CommandTable, type Mixin } from 'mortise/core';
import type { Editor } from 'mortise/editor';
import { BasicFrame } from '../../base/basic-frame.js';
import type { Frame, FrameOptions } from '../../base/frame.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import { toLiveEntries } from './live-items.js';
import { MenuBar } from './menu-bar.js';
import { Menus, type MenuEntry } from './menus.js';
import { followPlatform } from './platform-order.js';
import { standardEntries } from './standard-entries.js';

/** A frame with a menu bar. */
export interface StandardMenus {
  /** Hook: shapes the menus, each time one opens. Call `super.buildMenus` first. */
  buildMenus(menus: Menus): void;
  /** The menus as all mixins and the platform have left them. */
  getMenus(): readonly MenuEntry[];
  /** Redraws the bar, after a change that adds or empties one of its menus. */
  refreshMenuBar(): void;
  /** Hook: the controls at the far end of the bar. Add to those of `super`. */
  renderBarControls(): unknown[];
}

const styles = /* @__PURE__ */ css`
  [part='menu-bar'] {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 3px 6px;
    border-bottom: 1px solid var(--_border);
  }

  .bar-controls {
    --mortise-button-size: 26px;
    --_wrap: nowrap;
    display: flex;
    flex: 1 1 0;
    gap: 8px;
    align-items: center;
    justify-content: end;
  }
`;

const commands: CommandTable<Frame> = {
  about: {
    label: 'About',
    async run({ app }) {
      const { AboutDialog } = await loadRareParts();
      await new AboutDialog({ app }).show();
    },
  },
};

/** `frame:standard-menus`: File, Edit, View and Help, with the items whose commands exist. */
export const StandardMenus: Mixin<Frame & BasicFrame, StandardMenus> = defineMixin(
  { id: 'frame:standard-menus', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements StandardMenus {
      readonly #bar = new MenuBar({
        label: this.app.translate`Menu bar`,
        getEntries: () => toLiveEntries(this.getMenus(), this),
        listTakenLetters: () => this.#listAltLetters(),
      });

      #lastEditor: Editor | null | undefined;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
        this.commands.add({
          'focus-menu-bar': { label: 'Go to Menu Bar', run: () => this.#bar.toggleFocus() },
        });
        // On a Mac, Option types characters.
        if (this.app.get(Platform) === 'mac') return;
        for (const type of ['keydown', 'keyup'] as const) {
          this.addEventListener(type, (event) => this.#bar.followAlt(event));
        }
        this.addEventListener('focusout', () => this.#bar.removeAttribute('alt-held'));
      }

      buildMenus(menus: Menus): void {
        menus.add(standardEntries());
        menus.relabel('about', this.app.translate`About ${this.app.name}`);
      }

      getMenus(): readonly MenuEntry[] {
        const menus = new Menus();
        this.buildMenus(menus);
        followPlatform(menus, this.app);
        return menus.entries;
      }

      refreshMenuBar(): void {
        this.#bar.requestUpdate();
      }

      renderBarControls(): unknown[] {
        return [];
      }

      override rehearse(): void {
        super.rehearse();
        this.getMenus();
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      /** A box of another kind has other menus. A mistake in them is an error of the frame's own drawing. */
      override updated(): void {
        super.updated();
        const editor = this.getActiveEditor();
        if (editor === this.#lastEditor) return;
        this.#lastEditor = editor;
        this.#bar.redraw();
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        return super.wrapArea(
          html`<div part="menu-bar">
              ${this.#bar}
              <div class="bar-controls">${this.renderBarControls()}</div>
            </div>
            ${area}`,
        );
      }

      #listAltLetters(): string[] {
        const bindings = this.app.get(Keyboard).listBindings(this.listLiveKeymaps());
        return bindings.flatMap(({ keys }) => /^Alt-(.)( |$)/.exec(keys)?.[1] ?? []);
      }
    },
);
