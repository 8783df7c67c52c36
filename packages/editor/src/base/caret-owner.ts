import type { Editor } from './editor.js';

/** Which editor of a document has the caret, and whether its canvas is to take the focus. */
export class CaretOwner {
  #editor: Editor;
  #wantsFocus = false;

  constructor(root: Editor) {
    this.#editor = root;
  }

  get editor(): Editor {
    return this.#editor;
  }

  /** Passes the caret on. With `reveal`, the editors around the new owner scroll to it. */
  give(editor: Editor, options: { wantsFocus: boolean; reveal: boolean }): void {
    const previous = this.#editor;
    const hasMoved = editor !== previous;
    this.#editor = editor;
    this.#wantsFocus = options.wantsFocus;
    if (!hasMoved && !options.wantsFocus) return;
    const enter = (child: Editor): void => {
      if (!child.parent || !hasMoved) return;
      enter(child.parent);
      child.parent.onEnterNested(child, { reveal: options.reveal });
    };
    enter(editor);
    if (hasMoved) previous.announceUpdate();
    editor.announceUpdate();
  }

  /** Moves the caret to where something has happened, and the focus too if the document has it. */
  follow(editor: Editor): void {
    if (editor !== this.#editor) this.give(editor, { wantsFocus: this.#isFocused, reveal: true });
  }

  /** Takes the caret out of an editor that is about to leave its parent. */
  withdrawFrom(child: Editor, parent: Editor): void {
    let editor: Editor | null = this.#editor;
    while (editor && editor !== child) editor = editor.parent;
    if (!editor) return;
    this.#wantsFocus = this.#isFocused;
    this.#editor = parent;
  }

  /** Whether the editor's canvas should take the focus now. Only the first to ask hears yes. */
  takeRequest(editor: Editor): boolean {
    if (!this.#wantsFocus || editor !== this.#editor) return false;
    this.#wantsFocus = false;
    return true;
  }

  get #isFocused(): boolean {
    return this.#wantsFocus || this.#editor.hasFocus;
  }
}
