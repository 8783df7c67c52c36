import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { Pasteboard } from 'mortise/editor';
import { trailOf } from 'mortise/editor/diagram';
import type { FrameOptions } from '../../base/frame.js';
import { ContextMenus } from '../../shell/menus/context-menus.js';
import type { Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { keepFocus } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';

const styles = /* @__PURE__ */ css`
  :has(> [part='breadcrumb']) {
    --_above-tools: 33px;
  }

  [part='breadcrumb'] {
    display: flex;
    flex: none;
    align-items: center;
    height: 32px;
    padding-inline: 8px;
    border-bottom: 1px solid var(--_border);
    color: var(--_muted);
    background: var(--_background);

    &.foot {
      border-top: 1px solid var(--_border);
      border-bottom: none;
    }

    button {
      min-width: 32px;
      padding: 4px 6px;
      overflow: hidden;
      border: none;
      border-radius: 6px;
      color: var(--_accent);
      background: none;
      font: inherit;
      text-overflow: ellipsis;
      white-space: nowrap;
      cursor: pointer;
    }

    button:hover {
      background: var(--_hover);
    }

    [aria-current] {
      color: var(--_text);
      font-weight: 600;
    }

    .icon {
      flex: none;
    }

    &:dir(rtl) .icon {
      scale: -1 1;
    }
  }
`;

/** `frame:breadcrumb`: the way down to the sub-diagram on show, and the menu items for sub-diagrams. */
export const Breadcrumb: Mixin<InstanceOf<typeof StandardMenus> & ContextMenus, object> =
  defineMixin(
    { id: 'frame:breadcrumb', requires: [StandardMenus, ContextMenus] },
    (Base) =>
      class extends Base {
        constructor(options: FrameOptions) {
          super(options);
          this.commands.add({
            'go-to-diagram-level': {
              isEnabled: (_frame, depth = '0') => this.#trail[Number(depth)] !== undefined,
              run: (_frame, depth = '0') => this.#trail[Number(depth)]?.focus(),
            },
          });
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          const items = [
            ...group('open-sub-diagram', 'leave-sub-diagram'),
            ...group('remove-sub-diagram'),
          ];
          menus.add([{ id: 'sub-diagram', label: 'Sub-diagram', items }], { in: 'edit' });
        }

        override buildContextMenu(menus: Menus): void {
          super.buildContextMenu(menus);
          const names = ['open-sub-diagram', 'remove-sub-diagram', 'leave-sub-diagram'];
          menus.add(group(...names.filter((name) => this.commands.describe(name)?.isEnabled)));
        }

        override getStyles(): CSSResult[] {
          return [...super.getStyles(), styles];
        }

        /** In a text it lies at the foot, where its coming and going moves nothing. */
        override wrapArea(area: TemplateResult): TemplateResult {
          const isAtFoot = !(this.getActiveEditor()?.root instanceof Pasteboard);
          const bar = this.#renderTrail(isAtFoot);
          return super.wrapArea(
            html`${isAtFoot ? nothing : bar}${area}${isAtFoot ? bar : nothing}`,
          );
        }

        get #trail(): Pasteboard[] {
          const editor = this.getActiveEditor();
          return editor ? trailOf(editor) : [];
        }

        #renderTrail(isAtFoot: boolean): unknown {
          const crumbs = this.#trail.map(
            ({ label }, depth, { length }) =>
              html`${depth > 0 ? icon('chevron') : nothing}
                <button
                  aria-current=${depth === length - 1 ? 'location' : nothing}
                  @mousedown=${keepFocus}
                  @click=${() => this.commands.invoke('go-to-diagram-level', String(depth))}
                >
                  <bdi>${label}</bdi>
                </button>`,
          );
          if (crumbs.length === 0) return nothing;
          return html`<nav
            part="breadcrumb"
            class=${isAtFoot ? 'foot' : ''}
            aria-label=${this.app.translate`Sub-diagrams`}
          >
            ${crumbs}
          </nav>`;
        }
      },
  );
