import { html, nothing } from 'lit';
import type { Application, Question } from 'mortise/core';
import { ModalDialog, type DialogButton } from './modal-dialog.js';

/** Asks the user to choose. */
export class QuestionDialog<Id extends string> extends ModalDialog<Id> {
  readonly #question: Question<Id>;

  constructor(options: { app: Application; question: Question<Id> }) {
    super(options);
    this.#question = options.question;
  }

  protected getTitle(): string {
    return this.#question.title;
  }

  protected getButtons(): DialogButton[] {
    const { choices, cancelLabel = 'Cancel' } = this.#question;
    const buttons = choices.map((choice): DialogButton => ({
      ...choice,
      press: () => this.finish(choice.id),
    }));
    if (cancelLabel === null) return buttons;
    return [...buttons, { label: cancelLabel, role: 'cancel', press: () => this.finish(null) }];
  }

  protected renderBody(): unknown {
    const { message } = this.#question;
    return message ? html`<p id="message">${this.app.translate(message)}</p>` : nothing;
  }
}
