import { defineMixin, Keymap, type CommandTable, type Mixin, type ServiceKey } from 'mortise/core';
import { Frame, type FrameOptions } from '../../base/frame.js';
import { loadRareParts } from '../../ui/controls/rare-parts.js';
import type { PreferencesDialog } from './preferences-dialog.js';

/** An author's own part of the preferences dialog. */
export interface PreferencePanel {
  /** Its tab. A panel with the label of another goes below that one. */
  readonly label: string;
  /** Words by which a search finds it, besides its label. */
  readonly keywords?: string;
  /** A Lit template or an element. It is called again whenever a preference changes. */
  render(): unknown;
}

/** A frame from which the user opens the preferences dialog. */
export interface Customizable {
  /** Hook: the panels that are not made from preferences' definitions. Add to those of `super`. */
  getPreferencePanels(): PreferencePanel[];
  /** Opens the dialog, at the panel with a label if one is given. Resolves when it has closed. */
  showPreferences(panel?: string): Promise<void>;
  /** Closes the dialog, if this frame has opened it. */
  hidePreferences(): void;
}

const PreferencesKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({ app, isStock: true, schemes: { standard: { 'Mod-,': 'preferences' } } }),
};

const commands: CommandTable<Customizable> = {
  preferences: { label: 'Preferences…', run: (frame, panel) => frame.showPreferences(panel) },
};

/** `frame:customizable`: the preferences dialog, with every known preference and every command's keys. */
export const Customizable: Mixin<Frame, Customizable> = defineMixin(
  { id: 'frame:customizable', requires: [Frame] },
  (Base) =>
    class extends Base implements Customizable {
      #dialog: PreferencesDialog | null = null;

      constructor(options: FrameOptions) {
        super(options);
        this.commands.add(commands);
      }

      getPreferencePanels(): PreferencePanel[] {
        return [];
      }

      async showPreferences(panel?: string): Promise<void> {
        const { PreferencesDialog } = await loadRareParts();
        this.#dialog = new PreferencesDialog({
          frame: this,
          panels: this.getPreferencePanels(),
          first: panel,
        });
        await this.#dialog.show();
        this.#dialog = null;
      }

      hidePreferences(): void {
        this.#dialog?.hide();
      }

      override getKeymaps(): Keymap[] {
        return [...super.getKeymaps(), this.app.get(PreferencesKeymap)];
      }
    },
);
