import { Application, Dialogs, Files } from 'mortise/core';

/** An application that keeps its errors, and answers questions from `answers` in turn. */
export function testApp(...answers) {
  const app = new Application({ name: 'Test' });
  const errors = [];
  const questions = [];
  app.errorReported.listen((error) => errors.push(error));
  const ask = async (question) => {
    questions.push(question);
    if (answers.length === 0) throw new Error(`Unexpected question: ${question.title}`);
    return answers.shift();
  };
  const progress = [];
  const showProgress = (options) => {
    const shown = { ...options, isOpen: true };
    progress.push(shown);
    return { update() {}, close: () => (shown.isOpen = false) };
  };
  app.provide(Dialogs, { ask, askForm: ask, showProgress });
  const files = app.get(Files);
  const write = (path, text) => files.write(path, new TextEncoder().encode(text));
  const read = async (path) => new TextDecoder().decode((await files.read(path)).bytes);
  return { app, errors, questions, answers, progress, files, write, read };
}

/** Enters text one character at a time, as a canvas does for typing. */
export function type(editor, text) {
  for (const character of text) {
    editor.dispatch({ ...editor.state.replaceSelection(character), userEvent: 'input.type' });
  }
}

/** Makes an editor from a text in which `‸` is the caret, or two of them bound the selection. */
export function marked(EditorClass, text, app = undefined) {
  const [before, selected, after] = text.split('‸');
  const editor = new EditorClass({ app, text: text.replaceAll('‸', '') });
  editor.setSelection(before.length, before.length + (after === undefined ? 0 : selected.length));
  return editor;
}

/** An editor's text in the form that `marked` reads, with every selected range. */
export function shown(editor) {
  const marks = editor.state.selection.ranges.flatMap(({ from, to }) => [...new Set([from, to])]);
  return marks.reduceRight(
    (text, at) => `${text.slice(0, at)}‸${text.slice(at)}`,
    editor.getText(),
  );
}

/** Runs commands, and gives the text that results. */
export function after(editor, ...commands) {
  for (const command of commands) editor.runCommand(...command.split(' '));
  return shown(editor);
}
