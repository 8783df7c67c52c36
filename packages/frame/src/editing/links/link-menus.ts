import { defineMixin, Keymap, type InstanceOf, type Mixin, type ServiceKey } from 'mortise/core';
import type { FrameOptions } from '../../base/frame.js';
import { ContextMenus } from '../../shell/menus/context-menus.js';
import type { MenuEntry, Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { StatusLine, type StatusItem } from '../status/status-line.js';

const LinkKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({ app, isStock: true, schemes: { standard: { 'Mod-k': 'edit-link' } } }),
};

/** `frame:link-menus`: the Link dialog, and the menu items and status-line buttons for links. */
export const LinkMenus: Mixin<
  InstanceOf<typeof StandardMenus> & ContextMenus & StatusLine,
  object
> = defineMixin(
  { id: 'frame:link-menus', requires: [StandardMenus, ContextMenus, StatusLine] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        // What is typed straight after Mod-k must not reach the document. The command reports a failure.
        import('./link-dialog.js').catch(() => {});
        this.commands.add({
          'edit-link': {
            label: 'Edit Link…',
            help: 'Link the selection to a web address, or to anything in this document',
            isEnabled: () => this.commands.describe('set-link')?.isEnabled ?? false,
            run: async () => {
              const editor = this.getActiveEditor();
              return editor !== null && (await import('./link-dialog.js')).editLink(editor);
            },
          },
        });
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(LinkKeymap)];
      }

      override buildMenus(menus: Menus): void {
        super.buildMenus(menus);
        menus.add(['separator', this.#getSubmenu()], { in: 'edit' });
      }

      override buildContextMenu(menus: Menus): void {
        super.buildContextMenu(menus);
        menus.add(['separator', this.#getSubmenu()]);
      }

      /** As buttons, they are a finger's way to follow a link in a text, and to come back. */
      override getStatusItems(): StatusItem[] {
        const items = ['go-back-from-link', 'follow-link'].flatMap((command) => {
          const state = this.commands.describe(command);
          return state?.isEnabled ? { text: state.label, command } : [];
        });
        return [...items, ...super.getStatusItems()];
      }

      #getSubmenu(): MenuEntry {
        const items = [
          ...group('edit-link', 'remove-link'),
          ...group('follow-link', 'go-back-from-link'),
          ...group('copy-link', 'paste-link'),
        ];
        return { id: 'link', label: 'Link', items, isHidden: !this.commands.describe('set-link') };
      }
    },
);
