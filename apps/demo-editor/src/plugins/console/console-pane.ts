import { compose } from 'mortise/core';
import { ConsoleText, ErrorMarks, Keymapped, TextCanvas, TextEditor } from 'mortise/editor';
import { SplitPanel, type Frame } from 'mortise/frame';
import { Sandbox, type Report } from './sandbox.js';

class Transcript extends compose(TextEditor, Keymapped, ConsoleText) {
  evaluate: (input: string) => void = () => undefined;

  override isInputComplete(input: string): boolean {
    const code = input.replace(/(["'`])(?:\\.|(?!\1).)*\1|\/\/.*/g, '');
    return code.replace(/[^([{]/g, '').length <= code.replace(/[^)\]}]/g, '').length;
  }

  override onSubmit(input: string): void {
    if (input.trim() !== '') this.evaluate(input);
  }
}

/** A frame's console, and the sandbox that it talks to. */
export class ConsolePane {
  readonly text: Transcript;
  /** Whether the user was last in the console, rather than in the document. */
  isInUse = false;

  readonly #frame: Frame;
  readonly #canvas: TextCanvas;
  readonly #panel = new SplitPanel({
    direction: 'column',
    label: 'Size of the console',
    sizes: [2, 1],
  });
  #sandbox: Sandbox | null = null;
  /** The program that the sandbox has, for as long as its places are those of its text. */
  #source: { editor: TextEditor; revision: number } | null = null;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.text = new Transcript({ app: frame.app });
    this.text.label = 'Console';
    this.text.evaluate = (code) => this.#send({ code, isProgram: false });
    this.#canvas = new TextCanvas({ editor: this.text });
    this.#panel.addEventListener(
      'focusin',
      ({ target }) => (this.isInUse = target === this.#canvas),
    );
    frame.disposables.add(() => {
      this.#discard();
      this.text.dispose();
    });
  }

  /** Whether there is a sandbox, in which timers may run though no input does. */
  get isAlive(): boolean {
    return this.#sandbox !== null;
  }

  render(content: unknown): SplitPanel {
    this.#panel.panes = [content, this.#canvas];
    return this.#panel;
  }

  focus(): void {
    this.#canvas.focus();
  }

  /** Runs a program in a fresh sandbox, where inputs can then use its definitions. */
  run(editor: TextEditor): void {
    this.#discard();
    if (editor instanceof ErrorMarks) editor.markError([]);
    this.text.writeLine(`Running ${editor.label}`, 'note');
    this.#source = { editor, revision: editor.revision };
    this.#send({ code: editor.getText(), isProgram: true });
  }

  stop(): void {
    this.#discard();
    this.text.writeLine('Stopped.', 'note');
  }

  /** Gives the document's canvas back, and ends what nobody could see. */
  close(): void {
    if (this.isAlive) this.stop();
    this.#panel.panes = [];
  }

  #send(request: { code: string; isProgram: boolean }): void {
    this.#sandbox ??= new Sandbox(this.#frame.ownerDocument, (report) => this.#show(report));
    this.#sandbox.evaluate(request);
    this.#frame.requestUpdate();
  }

  #show({ kind, text, line, column }: Report): void {
    this.text.writeLine(text, kind);
    const { editor, revision } = this.#source ?? {};
    if (!(editor instanceof ErrorMarks) || editor.revision !== revision) return;
    const { doc } = editor.state;
    if (line < 1 || line > doc.lines) return;
    const { from: start, to: end } = doc.line(line);
    const from = Math.max(start, Math.min(start + column - 1, end - 1));
    const word = /^.[\w$]*/.exec(doc.sliceString(from, end))?.[0] ?? '';
    editor.markError([{ from, to: from + word.length }]);
  }

  #discard(): void {
    this.#sandbox?.dispose();
    this.#sandbox = this.#source = null;
    this.#frame.requestUpdate();
  }
}
