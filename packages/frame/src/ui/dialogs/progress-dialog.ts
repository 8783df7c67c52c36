import { css, html, nothing, type CSSResult } from 'lit';
import type { Application, Progress } from 'mortise/core';
import { ModalDialog, type DialogButton } from './modal-dialog.js';

const styles = /* @__PURE__ */ css`
  progress {
    width: 100%;
  }

  #message {
    min-height: 1lh;
    outline: none;
  }
`;

/** Shows how far some work is. It resolves to `null` if the user cancels. */
export class ProgressDialog extends ModalDialog<true> {
  readonly #title: string;
  #progress: Progress = {};

  constructor(options: { app: Application; title: string }) {
    super(options);
    this.#title = options.title;
  }

  report(progress: Progress): void {
    this.#progress = progress;
    this.requestUpdate();
  }

  end(): void {
    this.finish(true);
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return this.#title;
  }

  protected getButtons(): DialogButton[] {
    return [{ label: 'Cancel', role: 'cancel', press: () => this.finish(null) }];
  }

  /** It opens unasked, perhaps under typing hands, so no button has the focus. */
  protected renderBody(): unknown {
    const { fraction, message = '' } = this.#progress;
    return html`<progress aria-labelledby="title" value=${fraction ?? nothing}></progress>
      <p id="message" role="status" tabindex="-1" autofocus>${message}</p>`;
  }
}
