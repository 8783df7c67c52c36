import type { Extension } from '@codemirror/state';
import { Preferences, type Preference } from 'mortise/prefs';
import { followPreference } from '../../base/follow.js';
import { extensionSlot } from '../model/extension-slot.js';
import type { TextEditor } from '../model/text-editor.js';

interface Definition {
  /** The toggle that switches it. */
  readonly command: string;
  readonly label: string;
  readonly preference: Preference<boolean>;
  readonly extension: Extension;
}

/** Something on show that follows a preference, until a program sets it for one text. */
export class ViewOption {
  readonly #preferences: Preferences;
  readonly #definition: Definition;
  readonly #show: (extension: Extension | null) => void;
  #own: boolean | null = null;

  constructor(editor: TextEditor, definition: Definition) {
    const { command, label, preference } = definition;
    this.#preferences = editor.app.get(Preferences);
    this.#definition = definition;
    this.#show = extensionSlot(editor);
    editor.commands.add({
      [command]: { label, isChecked: () => this.isOn, run: () => this.#toggle() },
    });
    followPreference(editor, preference, () => this.#apply());
    this.#apply();
  }

  get isOn(): boolean {
    return this.#own ?? this.#preferences.get(this.#definition.preference);
  }

  set isOn(isOn: boolean) {
    this.#own = isOn;
    this.#apply();
  }

  #toggle(): void {
    if (this.#own === null) this.#preferences.set(this.#definition.preference, !this.isOn);
    else this.isOn = !this.isOn;
  }

  #apply(): void {
    this.#show(this.isOn ? this.#definition.extension : null);
  }
}
