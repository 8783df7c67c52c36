import { html, type TemplateResult } from 'lit';
import { defineMixin, type InstanceOf, type Mixin, type Removal } from 'mortise/core';
import type { Pasteboard } from 'mortise/editor';
import { Diagram } from 'mortise/editor/diagram';
import type { FrameOptions } from '../../base/frame.js';
import { Inspector } from '../../inspector/inspector.js';
import type { SnipFields } from '../../inspector/snip-fields.js';
import type { Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import type { ToolbarEntry } from '../../shell/toolbar/toolbar.js';
import type { SidePanel } from '../../side-bar/side-panel.js';
import { icon } from '../../ui/controls/icons.js';
import { SnipMenus } from '../drawing/snip-menus.js';
import { ToolPalette } from '../drawing/tool-palette.js';
import { StatusLine, type StatusItem } from '../status/status-line.js';
import { findDiagram, ProblemsPanel } from './problems-panel.js';

type Needs = InstanceOf<typeof Inspector> &
  InstanceOf<typeof SnipMenus> &
  InstanceOf<typeof StatusLine> &
  InstanceOf<typeof ToolPalette>;

const problemsPanel: SidePanel = {
  name: 'problems',
  label: 'Problems',
  side: 'end',
  isShownAtFirst: true,
  firstShare: 0.4,
  create: ({ app }) => new ProblemsPanel({ app }),
};

/** Types often look alike, so their tools are named. */
function named(path: string, label: string): TemplateResult {
  return html`<span style="display: flex; gap: 6px; align-items: center; padding: 0 8px">
    ${icon(path)}${label}
  </span>`;
}

/** `frame:typed-diagram`: a typed diagram's fields, its problems, and the reasons for what it refuses. */
export const DiagramPanels: Mixin<Needs, object> = defineMixin(
  { id: 'frame:typed-diagram', requires: [Inspector, SnipMenus, StatusLine, ToolPalette] },
  (Base) =>
    class extends Base {
      #refusal: { readonly text: string; readonly remove: Removal } | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.disposables.add(this.rendered.listen(() => this.#followRefusal()));
      }

      override getSnipFields(): SnipFields[] {
        const fields = findDiagram(this.getActiveEditor())?.attributeFields ?? [];
        return [...super.getSnipFields(), ...fields];
      }

      override getSidePanels(): SidePanel[] {
        const own = findDiagram(this.getActiveEditor()) ? [problemsPanel] : [];
        return [...super.getSidePanels(), ...own];
      }

      override getPaletteEntries(board: Pasteboard): ToolbarEntry[] {
        const entries = super.getPaletteEntries(board);
        if (!(board instanceof Diagram)) return entries;
        const { all } = board.tools;
        // With one type of arc, the Arrow tool has nothing to choose.
        const isChoosing = [...all.keys()].filter((name) => name.startsWith('arc-')).length > 1;
        return entries.flatMap((entry): ToolbarEntry | [] => {
          const name = entry === 'separator' ? '' : entry.command.replace(/-tool$/, '');
          const tool = /^(node|arc)-/.test(name) ? all.get(name) : undefined;
          if (!tool) return name === 'link' && !isChoosing ? [] : entry;
          return {
            command: `${name}-tool`,
            icon: named(tool.icon, this.app.translate(tool.label)),
          };
        });
      }

      override getStatusItems(): StatusItem[] {
        const count = findDiagram(this.getActiveEditor())?.model.problems.length ?? 0;
        const { translate } = this.app;
        const text = count === 1 ? translate`1 problem` : translate`${count} problems`;
        const own = count > 0 ? [{ text, icon: 'warning', command: 'focus-problems-panel' }] : [];
        return [...own, ...super.getStatusItems()];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        if (!(this.getActiveEditor() instanceof Diagram)) return;
        const items = [
          ...group('duplicate-as-same', 'paste-as-same', 'select-next-image'),
          ...group('select-next-problem', 'discard-stray-values'),
        ];
        menus.add([{ id: 'diagram', label: 'Diagram', items }], { before: 'view' });
      }

      override buildContextMenu(menus: Menus): void {
        super.buildContextMenu(menus);
        if (!(this.getActiveEditor() instanceof Diagram)) return;
        menus.add([{ command: 'paste-as-same' }], { after: 'paste' });
        menus.add([{ command: 'duplicate-as-same' }], { after: 'duplicate' });
      }

      /** The status line's message is a live region, so the reason is spoken too. */
      #followRefusal(): void {
        const text = findDiagram(this.getActiveEditor())?.refusal ?? null;
        if (text === (this.#refusal?.text ?? null)) return;
        this.#refusal?.remove();
        this.#refusal = text === null ? null : { text, remove: this.showStatus(text) };
      }
    },
);
