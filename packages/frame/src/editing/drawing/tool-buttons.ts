import { css, html, type CSSResult } from 'lit';
import { Pasteboard } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import { MenuButton } from '../../shell/menus/menu-button.js';
import type { MenuCommand } from '../../shell/menus/menus.js';
import {
  RENDER_BUTTON,
  Toolbar,
  type ToolbarButton,
  type ToolbarEntry,
} from '../../shell/toolbar/toolbar.js';
import { icon } from '../../ui/controls/icons.js';
import { foldTools, type ToolMenu } from './tool-entries.js';

/** The button of a group, which stands for the tool of it that was last in hand. */
interface GroupButton extends ToolbarButton {
  readonly menu: ToolMenu;
  readonly icon?: string;
}

const styles = /* @__PURE__ */ css`
  :host {
    justify-content: center;
  }

  button[aria-haspopup] {
    position: relative;

    &::after {
      content: '';
      position: absolute;
      inset: auto 3px 3px auto;
      border: 2px solid transparent;
      border-right-color: var(--_muted);
      border-bottom-color: var(--_muted);
    }
  }
`;

/** The tools of a frame's active pasteboard. Those of one group share a button, with a menu. */
export class ToolButtons extends Toolbar {
  readonly #frame: Frame;
  readonly #menu: MenuButton;

  constructor(frame: Frame, getEntries: (board: Pasteboard) => readonly ToolbarEntry[]) {
    const latest = new Map<string, string>();
    const toButton = (menu: ToolMenu, { tools }: Pasteboard): GroupButton => {
      const find = (wanted?: string): MenuCommand | undefined =>
        menu.items.find(({ command }) => command === wanted);
      const shown = find(`${tools.current}-tool`) ?? find(latest.get(menu.id)) ?? menu.items[0];
      latest.set(menu.id, shown.command);
      return { ...shown, menu };
    };
    super({
      frame,
      label: 'Tools',
      getEntries() {
        const board = frame.getActiveEditor();
        if (!(board instanceof Pasteboard)) return [];
        return foldTools(board, getEntries(board)).map((entry) =>
          entry !== 'separator' && 'items' in entry ? toButton(entry, board) : entry,
        );
      },
    });
    this.#frame = frame;
    this.#menu = new MenuButton(frame);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override [RENDER_BUTTON](button: ToolbarButton | GroupButton, isStop: boolean): unknown {
    if (!('menu' in button)) return super[RENDER_BUTTON](button, isStop);
    const { app, commands } = this.#frame;
    const { command, menu } = button;
    const state = commands.describe(command);
    const name = app.translate(menu.label);
    const press = (click: MouseEvent): void => {
      if (!state?.isEnabled) return;
      // The menu gives the focus back to what had it, and the user wants to go on in the document.
      this.#frame.focus();
      // So the tool on the button takes one click, like any other.
      commands.invoke(command);
      this.#menu.toggle(click, menu);
    };
    return html`<button
      aria-label=${name}
      title=${name}
      aria-haspopup="menu"
      aria-expanded=${this.#menu.openId === menu.id}
      aria-pressed=${state?.isChecked === true}
      aria-disabled=${!state?.isEnabled}
      tabindex=${isStop ? 0 : -1}
      @click=${press}
    >
      ${icon(button.icon ?? '')}
    </button>`;
  }
}
