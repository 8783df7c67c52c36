import type { Application, Dialogs } from 'mortise/core';
import { FormDialog } from './form-dialog.js';
import { ProgressDialog } from './progress-dialog.js';
import { QuestionDialog } from './question-dialog.js';

/** The dialog service that asks on screen. */
export function createModalDialogs(app: Application): Dialogs {
  return {
    ask: (question) => new QuestionDialog({ app, question }).show(),
    // Not on demand: under some bundlers, a program that awaits a form at its top level would hang.
    askForm: (form) => new FormDialog({ app, form }).show() as Promise<never>,
    showProgress(options) {
      const dialog = new ProgressDialog({ app, title: options.title });
      void dialog.show().then((isDone) => isDone ?? options.cancel());
      return { update: (progress) => dialog.report(progress), close: () => dialog.end() };
    },
  };
}
