import {
  defineMixin,
  Keymap,
  type CommandCall,
  type CommandTable,
  type Mixin,
  type ServiceKey,
} from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import { Keymapped } from '../../base/keymapped.js';
import { isEditable, rewriteEach } from '../model/commands/command-parts.js';
import type { TextChange } from '../model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';

/** Text that the user entered in place of the selection and of some characters on either side. */
interface Typing {
  readonly text: string;
  readonly before: number;
  readonly after: number;
}

type Step = CommandCall | Typing;

/** A text that records what the user does, to do it again. */
export interface Macros {
  /** Whether commands and typing are being recorded. */
  readonly isRecordingMacro: boolean;
  /** Starts recording. */
  startMacro(): void;
  /** Stops recording. What was recorded, if anything, becomes the application's macro. */
  endMacro(): void;
  /** Plays the macro as one undo step, or one more after each command that must be waited for. */
  playMacro(): boolean | Promise<boolean>;
}

const LastMacro: ServiceKey<{ steps: readonly Step[] }> = { create: () => ({ steps: [] }) };

const MacroKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      schemes: {
        emacs: { 'Ctrl-x (': 'start-macro', 'Ctrl-x )': 'end-macro', 'Ctrl-x e': 'do-macro' },
      },
      bindings: { F4: 'do-macro' },
    }),
};

const commands: CommandTable<TextEditor & Macros> = {
  'start-macro': {
    label: 'Start Recording',
    isEnabled: (editor) => !editor.isRecordingMacro,
    run: (editor) => editor.startMacro(),
  },
  'end-macro': {
    label: 'Stop Recording',
    isEnabled: (editor) => editor.isRecordingMacro,
    run: (editor) => editor.endMacro(),
  },
  'do-macro': {
    label: 'Play Macro',
    isEnabled: ({ app, isRecordingMacro }) =>
      !isRecordingMacro && app.get(LastMacro).steps.length > 0,
    run: (editor) => editor.playMacro(),
  },
};

/** `text:macros`: keyboard macros. */
export const Macros: Mixin<TextEditor & Keymapped, Macros> = defineMixin(
  { id: 'text:macros', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements Macros {
      #steps: Step[] | null = null;

      constructor(options?: TextEditorOptions) {
        super(options);
        this.commands.add(commands);
        this.commands.ran.listen((call) => {
          if (!Object.hasOwn(commands, call.name)) this.#steps?.push(call);
        });
      }

      get isRecordingMacro(): boolean {
        return this.#steps !== null;
      }

      startMacro(): void {
        this.#steps = [];
        this.announceUpdate();
      }

      endMacro(): void {
        if (this.#steps?.length) this.app.get(LastMacro).steps = this.#steps;
        this.#steps = null;
        this.announceUpdate();
      }

      playMacro(): boolean | Promise<boolean> {
        const { steps } = this.app.get(LastMacro);
        return steps.length > 0 && play(this, [...steps]);
      }

      override onEdit(edit: Edit<TextChange>): void {
        super.onEdit(edit);
        if (!this.#steps || edit.origin !== 'user' || this.commands.isRunning) return;
        const selected = this.getSelection();
        edit.change.changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
          if (to < selected.from || from > selected.to) return;
          const text = inserted.toString();
          this.#steps?.push({ text, before: selected.from - from, after: to - selected.to });
        });
      }

      override describeState(): string[] {
        return [...super.describeState(), ...(this.#steps ? ['Recording macro'] : [])];
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(MacroKeymap), ...super.getKeymaps()];
      }
    },
);

/** Takes the steps from the list in turn, up to the first that does nothing, as a failed search. */
function play(editor: TextEditor, steps: Step[]): boolean | Promise<boolean> {
  const result = editor.editSequence(() => {
    for (let step = steps.shift(); step; step = steps.shift()) {
      const done =
        'name' in step ? editor.commands.run(step.name, step.argument) : retype(editor, step);
      if (done !== true) return done;
    }
    return true;
  });
  return result instanceof Promise
    ? result.then((isDone) => isDone && play(editor, steps))
    : result;
}

function retype(editor: TextEditor, { text, before, after }: Typing): boolean {
  return (
    isEditable(editor) &&
    rewriteEach(editor, (range) => {
      const from = Math.min(Math.max(0, range.from - before), editor.length);
      const to = Math.min(Math.max(from, range.to + after), editor.length);
      return { changes: { from, to, insert: text }, caret: from + text.length };
    })
  );
}
