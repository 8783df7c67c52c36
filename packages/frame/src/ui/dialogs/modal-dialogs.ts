import type { Application, Dialogs } from 'mortise/core';
import { getRareParts } from '../controls/rare-parts.js';
import type * as Controls from './field-control.js';
import { FormDialog } from './form-dialog.js';
import { ProgressDialog } from './progress-dialog.js';
import { QuestionDialog } from './question-dialog.js';

/** The dialog service that asks on screen. */
export function createModalDialogs(app: Application): Dialogs {
  return {
    ask: (question) => new QuestionDialog({ app, question }).show(),
    askForm(form) {
      const show = ({ FieldControl }: typeof Controls): Promise<never> =>
        new FormDialog({ app, form, Control: FieldControl }).show() as Promise<never>;
      const parts = getRareParts();
      if (parts) return show(parts);
      // The rare parts may be waiting for a program that awaits this form. This one file never is.
      const loading = import('./field-control.js');
      app.track(loading.catch(() => undefined));
      return loading.then(show);
    },
    showProgress(options) {
      const dialog = new ProgressDialog({ app, title: options.title });
      void dialog.show().then((isDone) => isDone ?? options.cancel());
      return { update: (progress) => dialog.report(progress), close: () => dialog.end() };
    },
  };
}
