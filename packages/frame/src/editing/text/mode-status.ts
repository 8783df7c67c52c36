import { defineMixin, isRecord, type InstanceOf, type Json, type Mixin } from 'mortise/core';
import { chosenModes, Moded, Modes, type Editor } from 'mortise/editor';
import type { MenuCommand, MenuEntry, Menus } from '../../shell/menus/menus.js';
import { StandardMenus } from '../../shell/menus/standard-menus.js';
import { StatusLine, type StatusItem } from '../status/status-line.js';

/** A frame that shows its text's mode, and lets the user choose another. */
export interface ModeStatus {
  /** Hook: the entries of the Mode menu. */
  getModeEntries(): MenuEntry[];
}

const PLAIN = 'Plain Text';

/** `frame:mode-status`: the mode, in the status line and the View menu. */
export const ModeStatus: Mixin<InstanceOf<typeof StatusLine> & StandardMenus, ModeStatus> =
  defineMixin(
    { id: 'frame:mode-status', requires: [StandardMenus, StatusLine] },
    (Base) =>
      class extends Base implements ModeStatus {
        getModeEntries(): MenuEntry[] {
          const command = 'set-mode';
          const names = this.app
            .get(Modes)
            .list()
            .map(({ name }) => name);
          const items = names
            .sort((a, b) => a.localeCompare(b, 'en'))
            .map((name): MenuCommand => ({
              command,
              argument: name,
              label: name,
              isVerbatim: true,
              id: `mode:${name}`,
              isRadio: true,
            }));
          return [{ command, label: PLAIN, isRadio: true }, 'separator', ...items];
        }

        override buildMenus(menus: Menus): void {
          super.buildMenus(menus);
          menus.add([{ id: 'mode', label: 'Mode', items: this.getModeEntries() }], { in: 'view' });
        }

        override getViewState(): Json {
          const [state, editor] = [super.getViewState(), this.getActiveEditor()?.root];
          const mode = editor instanceof Moded ? chosenModes.get(editor) : undefined;
          return mode !== undefined && isRecord(state) ? { ...state, mode } : state;
        }

        override setViewState(state: Json): void {
          super.setViewState(state);
          const [mode, editor] = [isRecord(state) && state.mode, this.getActiveEditor()?.root];
          const isChoice = mode === null || typeof mode === 'string';
          if (isChoice && editor instanceof Moded && !chosenModes.has(editor))
            chooseAgain(editor, mode);
        }

        override getStatusItems(): StatusItem[] {
          const editor = this.getActiveEditor();
          if (!(editor instanceof Moded)) return super.getStatusItems();
          const text = editor.mode?.name ?? this.app.translate(PLAIN);
          return [
            ...super.getStatusItems(),
            {
              text,
              help: this.app.translate`The language of the text`,
              menu: () => this.getModeEntries(),
            },
          ];
        }
      },
  );

/** A mode may be added only after the start, as the demo editor's languages are. */
function chooseAgain(editor: Editor & Moded, name: string | null): void {
  const modes = editor.app.get(Modes);
  const choose = (): void => {
    if (name !== null && !modes.list().some((mode) => mode.name === name)) return;
    stop();
    if (chosenModes.get(editor) === name) editor.app.track(editor.setMode(name));
  };
  chosenModes.set(editor, name);
  const stop = editor.disposables.add(modes.changed.listen(choose));
  choose();
}
