import { Application, Dialogs, Files } from 'mortise/core';

/** An application that keeps its errors, and answers questions from `answers` in turn. */
export function testApp(...answers) {
  const app = new Application({ name: 'Test' });
  const errors = [];
  const questions = [];
  app.errorReported.listen((error) => errors.push(error));
  app.provide(Dialogs, {
    async ask(question) {
      questions.push(question);
      if (answers.length === 0) throw new Error(`Unexpected question: ${question.title}`);
      return answers.shift();
    },
  });
  const files = app.get(Files);
  const write = (path, text) => files.write(path, new TextEncoder().encode(text));
  const read = async (path) => new TextDecoder().decode((await files.read(path)).bytes);
  return { app, errors, questions, answers, files, write, read };
}

/** Enters text one character at a time, as a canvas does for typing. */
export function type(editor, text) {
  for (const character of text) {
    editor.dispatch({ ...editor.state.replaceSelection(character), userEvent: 'input.type' });
  }
}
