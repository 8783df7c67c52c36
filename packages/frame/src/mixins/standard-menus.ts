import { html, type TemplateResult } from 'lit';
import { defineMixin, Dialogs, type Application, type Mixin } from 'mortise/core';
import type { Editor } from 'mortise/editor';
import type { Frame, FrameOptions } from '../frame/frame.js';
import { toLiveEntries, type LiveEntry } from '../menus/live-items.js';
import { MenuBar } from '../menus/menu-bar.js';
import { Menus } from '../menus/menus.js';
import { standardEntries } from '../menus/standard-entries.js';
import { BasicFrame } from './basic-frame.js';

/** A frame with a menu bar. */
export interface StandardMenus {
  /** Hook: shapes the menus, each time one opens. Call `super.buildMenus` first. */
  buildMenus(menus: Menus): void;
  /** Redraws the bar, after a change that adds or empties one of its menus. */
  refreshMenuBar(): void;
}

/** `frame:standard-menus`: File, Edit, View and Help, with the items whose commands exist. */
export const StandardMenus: Mixin<Frame & BasicFrame, StandardMenus> = defineMixin(
  { id: 'frame:standard-menus', requires: [BasicFrame] },
  (Base) =>
    class extends Base implements StandardMenus {
      readonly #bar = new MenuBar({ getEntries: () => this.#getEntries() });

      #lastEditor: Editor | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add({
          about: { label: `About ${this.app.name}`, run: () => showAbout(this.app) },
          'focus-menu-bar': { label: 'Go to Menu Bar', run: () => this.#bar.toggleFocus() },
        });
      }

      buildMenus(menus: Menus): void {
        menus.add(standardEntries());
      }

      refreshMenuBar(): void {
        this.#bar.requestUpdate();
      }

      /** A box of another kind has other menus. */
      override updated(): void {
        super.updated();
        const editor = this.getActiveEditor();
        if (editor !== this.#lastEditor) this.refreshMenuBar();
        this.#lastEditor = editor;
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        return super.wrapArea(html`${this.#bar}${area}`);
      }

      #getEntries(): LiveEntry[] {
        const menus = new Menus();
        this.buildMenus(menus);
        return toLiveEntries(menus.entries, this);
      }
    },
);

async function showAbout(app: Application): Promise<void> {
  await app.get(Dialogs).ask({
    title: app.name,
    message: app.version && `Version ${app.version}`,
    choices: [{ id: 'ok', label: 'OK', role: 'default' }],
    cancelLabel: null,
  });
}
