import { html, type TemplateResult } from 'lit';
import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import { trailOf } from 'mortise/editor/diagram';
import { ContextMenus } from '../../shell/menus/context-menus.js';
import type { Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import type { TrailBar } from './trail-bar.js';

const COMMANDS = ['open-sub-diagram', 'leave-sub-diagram', 'remove-sub-diagram'];

/** `frame:breadcrumb`: the way down to the sub-diagram on show, and the menu items for sub-diagrams. */
export const Breadcrumb: Mixin<InstanceOf<typeof StandardMenus> & ContextMenus, object> =
  defineMixin(
    { id: 'frame:breadcrumb', requires: [StandardMenus, ContextMenus] },
    (Base) =>
      class extends Base {
        #bar: TrailBar | undefined;
        #loading: Promise<void> | undefined;

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          const items = group(...COMMANDS);
          menus.add([{ id: 'sub-diagram', label: 'Sub-diagram', items }], { in: 'edit' });
        }

        override buildContextMenu(menus: Menus): void {
          super.buildContextMenu(menus);
          menus.add(group(...COMMANDS.filter((name) => this.commands.describe(name)?.isEnabled)));
        }

        /** In a text the bar lies at the foot, where its coming and going moves nothing. */
        override wrapArea(area: TemplateResult): TemplateResult {
          const editor = this.getActiveEditor();
          const bar = editor && trailOf(editor)[0] && this.#getBar();
          const [head, foot] = editor?.root instanceof Pasteboard ? [bar] : [null, bar];
          return super.wrapArea(html`${head}${area}${foot}`);
        }

        #getBar(): TrailBar | undefined {
          if (!this.#loading) this.app.track((this.#loading = this.#load()));
          this.#bar?.requestUpdate();
          return this.#bar;
        }

        async #load(): Promise<void> {
          this.#bar = new (await import('./trail-bar.js')).TrailBar(this);
          this.requestUpdate();
        }
      },
  );
