import { html, nothing } from 'lit';
import type { Application } from 'mortise/core';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';

interface NameDialogOptions {
  readonly app: Application;
  readonly title: string;
  readonly action: string;
  readonly name: string;
  /** Uses the name. If it rejects, the dialog stays and says why. */
  apply(name: string): Promise<void>;
}

/** Asks for the name of a file or folder. */
export class NameDialog extends ModalDialog<true> {
  readonly #options: NameDialogOptions;
  #problem = '';

  constructor(options: NameDialogOptions) {
    super(options);
    this.#options = options;
  }

  override show(): Promise<true | null> {
    const result = super.show();
    const stem = this.#options.name.replace(/(?<=.)\.[^.]*$/, '');
    this.renderRoot.querySelector('input')?.setSelectionRange(0, stem.length);
    return result;
  }

  protected getTitle(): string {
    return this.#options.title;
  }

  protected getButtons(): DialogButton[] {
    return [
      { label: this.#options.action, role: 'default', press: () => this.app.track(this.#apply()) },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    return html`<input
        aria-label=${this.app.translate`Name`}
        autofocus
        spellcheck="false"
        .value=${this.#options.name}
      />
      ${this.#problem ? html`<p role="alert">${this.#problem}</p>` : nothing}`;
  }

  async #apply(): Promise<void> {
    const name = this.renderRoot.querySelector('input')?.value.trim();
    if (!name) return;
    try {
      await this.#options.apply(name);
      this.finish(true);
    } catch (error) {
      this.#problem = this.app.translate`${error}`;
      this.requestUpdate();
    }
  }
}
