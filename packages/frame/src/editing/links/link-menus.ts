import { defineMixin, Keymap, type InstanceOf, type Mixin, type ServiceKey } from 'mortise/core';
import { findSelectedLink, Hyperlinks } from 'mortise/editor/diagram';
import type { FrameOptions } from '../../base/frame.js';
import { ContextMenus } from '../../shell/menus/context-menus.js';
import type { MenuEntry, Menus } from '../../shell/menus/menus.js';
import { group } from '../../shell/menus/standard-entries.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { StatusLine, type StatusItem } from '../status/status-line.js';

/** The status line has other things to say too. */
const LONGEST_STATUS = 48;

const LinkKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({ app, isStock: true, schemes: { standard: { 'Mod-k': 'edit-link' } } }),
};

/** `frame:link-menus`: the Link dialog, the menu items for links, and the selected one in the status line. */
export const LinkMenus: Mixin<
  InstanceOf<typeof StandardMenus> & ContextMenus & StatusLine,
  object
> = defineMixin(
  { id: 'frame:link-menus', requires: [StandardMenus, ContextMenus, StatusLine] },
  (Base) =>
    class extends Base {
      constructor(options: FrameOptions) {
        super(options);
        this.commands.add({
          'edit-link': {
            label: 'Edit Link…',
            help: 'Link the selection to a web address, or to anything in this document',
            isEnabled: () => this.commands.describe('set-link')?.isEnabled ?? false,
            run: async () => {
              const editor = this.getActiveEditor();
              return editor !== null && (await import('./link-parts.js')).editLink(editor);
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
        const editor = this.getActiveEditor();
        const link = editor && findSelectedLink(editor);
        const back = this.commands.describe('go-back-from-link');
        const items: StatusItem[] = back?.isEnabled
          ? [{ text: back.label, command: back.name }]
          : [];
        if (link) {
          const help = Hyperlinks.of(editor).describeAddress(link.address);
          const text = help.length > LONGEST_STATUS ? `${help.slice(0, LONGEST_STATUS)}…` : help;
          items.push({ text, help, command: 'follow-link' });
        }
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
