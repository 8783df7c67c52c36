import { defineMixin, Keymap, type CommandTable, type Mixin, type ServiceKey } from 'mortise/core';
import type { Edit } from '../../base/edit.js';
import { Keymapped } from '../../base/keymapped.js';
import type { TextChange } from '../model/text-change.js';
import { TextEditor, type TextEditorOptions } from '../model/text-editor.js';
import { InputHistory } from './input-history.js';
import { setTranscript, transcript, transcriptField, type OutputKind } from './transcript.js';

/** A text with a read-only transcript, and after it a prompt at which the user types. */
export interface ConsoleText {
  /** What the user has typed at the prompt so far. */
  input: string;
  /** Adds lines to the transcript, above the prompt. Its start is dropped past 200,000 characters. */
  writeLine(text: string, kind?: OutputKind): void;
  /** Empties the transcript. The input and the history stay. */
  clearTranscript(): void;
  /** Hook: whether Enter submits an input, rather than starting another line of it. */
  isInputComplete(input: string): boolean;
  /** Hook: the user has submitted an input, which is now in the transcript. */
  onSubmit(input: string): void | Promise<void>;
}

const PROMPT = '> ';
const MOST_CHARACTERS = 200_000;

const ConsoleKeymap: ServiceKey<Keymap> = {
  create: (app) =>
    new Keymap({
      app,
      isStock: true,
      bindings: {
        Enter: 'submit-input',
        ArrowUp: 'previous-input',
        ArrowDown: 'next-input',
        Home: 'beginning-of-input',
      },
      schemes: { emacs: { 'Alt-p': 'previous-input', 'Alt-n': 'next-input' } },
    }),
};

/** `text:console`: a transcript, a prompt and a history of inputs, for any evaluator. */
export const ConsoleText: Mixin<TextEditor & Keymapped, ConsoleText> = defineMixin(
  { id: 'text:console', requires: [TextEditor, Keymapped] },
  (Base) =>
    class extends Base implements ConsoleText {
      readonly #history = new InputHistory();
      #isWriting = false;

      constructor(options?: TextEditorOptions) {
        super(options);
        this.addExtension(transcript());
        this.commands.add(this.#commands());
        this.#prompt();
        this.replaced.listen(() => this.#prompt());
      }

      get input(): string {
        return this.getText(this.#places.input);
      }

      set input(insert: string) {
        const from = this.#places.input;
        const selection = { anchor: from + this.state.toText(insert).length };
        this.dispatch({
          changes: { from, to: this.length, insert },
          selection,
          scrollIntoView: true,
        });
      }

      writeLine(text: string, kind: OutputKind = 'output'): void {
        const { prompt, input } = this.#places;
        const insert = this.state.toText(`${text.slice(-MOST_CHARACTERS)}\n`);
        const excess = Math.min(prompt, prompt + insert.length - MOST_CHARACTERS);
        const dropped = excess > 0 ? this.state.doc.lineAt(excess - 1).to + 1 : 0;
        const [from, to] = [prompt - dropped, prompt - dropped + insert.length];
        this.#write({
          changes: [
            { from: 0, to: dropped },
            { from: prompt, insert },
          ],
          effects: setTranscript.of({
            prompt: to,
            input: to + input - prompt,
            added: [{ from, to, kind }],
          }),
          scrollIntoView: this.getSelection().from >= input,
        });
      }

      clearTranscript(): void {
        const { prompt, input } = this.#places;
        const effects = setTranscript.of({ prompt: 0, input: input - prompt, added: [] });
        this.#write({ changes: { from: 0, to: prompt }, effects });
      }

      isInputComplete(_input: string): boolean {
        return true;
      }

      onSubmit(_input: string): void | Promise<void> {}

      override canEdit({ change }: Edit<TextChange>): boolean {
        let first = Infinity;
        change.changes.iterChangedRanges((from) => (first = Math.min(first, from)));
        return this.#isWriting || first >= this.#places.input;
      }

      override getKeymaps(): Keymap[] {
        return [this.app.get(ConsoleKeymap), ...super.getKeymaps()];
      }

      get #places(): { prompt: number; input: number } {
        return this.state.field(transcriptField);
      }

      #commands(): CommandTable<unknown> {
        return {
          'submit-input': {
            label: 'Submit',
            run: () => this.isInputComplete(this.input) && this.#submit(),
          },
          'previous-input': {
            label: 'Previous Input',
            run: () => this.#recall(-1, this.#places.input),
          },
          'next-input': { label: 'Next Input', run: () => this.#recall(1, this.length) },
          'beginning-of-input': {
            run: () =>
              this.#isOnLineOf(this.#places.input) && this.setSelection(this.#places.input),
          },
          'clear-transcript': { label: 'Clear Console', run: () => this.clearTranscript() },
        };
      }

      #submit(): void | Promise<void> {
        const { input } = this;
        this.#history.add(input);
        this.#prompt();
        return this.onSubmit(input);
      }

      /** The arrows move the caret until it reaches the input's first or last line. */
      #recall(by: -1 | 1, edge: number): boolean {
        if (!this.#isOnLineOf(edge)) return false;
        this.input = this.#history.step(by, this.input) ?? this.input;
        return true;
      }

      #isOnLineOf(position: number): boolean {
        const { doc, selection } = this.state;
        return doc.lineAt(selection.main.head).number === doc.lineAt(position).number;
      }

      #prompt(): void {
        const { length } = this;
        const insert = length === 0 ? PROMPT : `\n${PROMPT}`;
        const input = length + insert.length;
        const prompt = input - PROMPT.length;
        this.#write({
          changes: { from: length, insert },
          effects: setTranscript.of({
            prompt,
            input,
            added: [{ from: prompt, to: input, kind: 'note' }],
          }),
          selection: { anchor: input },
          scrollIntoView: true,
        });
      }

      /** Undo must never reach into the transcript. */
      #write(spec: Parameters<TextEditor['dispatch']>[0]): void {
        this.#isWriting = true;
        try {
          this.editSequence(() => this.dispatch(spec), { isUndoable: false });
        } finally {
          this.#isWriting = false;
        }
      }
    },
);
