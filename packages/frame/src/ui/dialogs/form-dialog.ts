import { css, html, nothing, type CSSResult } from 'lit';
import type { Application, Form } from 'mortise/core';
import * as fieldBasics from './field-basics.js';
import type { FieldControl } from './field-control.js';
import { ModalDialog, type DialogButton } from './modal-dialog.js';

const styles = /* @__PURE__ */ css`
  dialog:has(textarea) {
    --_width: 620px;
  }
`;

/** Asks for the answers to a form. */
export class FormDialog extends ModalDialog<Record<string, unknown>> {
  readonly #form: Form;
  readonly #fieldStyles: CSSResult;
  readonly #answers: Record<string, unknown>;
  readonly #controls: readonly FieldControl[];

  constructor(options: { app: Application; form: Form; Control: typeof FieldControl }) {
    super(options);
    const fields = Object.entries(options.form.fields);
    this.#form = options.form;
    this.#fieldStyles = options.Control.getStyles(fieldBasics);
    this.#answers = Object.fromEntries(
      fields.map(([name, field]) => [
        name,
        field.value ?? options.Control.emptyValueOf(fieldBasics, field),
      ]),
    );
    this.#controls = fields.map(
      ([name, field], index) =>
        new options.Control(fieldBasics, {
          app: this.app,
          field,
          id: `field-${index}`,
          get: () => this.#answers[name],
          set: (answer) => Reflect.set(this.#answers, name, answer),
          redraw: () => this.requestUpdate(),
        }),
    );
  }

  override show(): Promise<Record<string, unknown> | null> {
    const result = super.show();
    this.#focusField(0);
    return result;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), this.#fieldStyles, styles];
  }

  protected getTitle(): string {
    return this.#form.title;
  }

  protected getButtons(): DialogButton[] {
    return [
      { label: this.#form.action ?? 'OK', role: 'default', press: () => this.#accept() },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { message } = this.#form;
    return html`${message ? html`<p id="message">${this.app.translate(message)}</p>` : nothing}
    ${this.#controls.map((control) => control.render())}`;
  }

  #accept(): void {
    const faulty = this.#controls.map((control) => control.check()).indexOf(false);
    if (faulty < 0) this.finish(this.#answers);
    else this.#focusField(faulty);
  }

  #focusField(index: number): void {
    const control = this.renderRoot.querySelector<HTMLInputElement>(`#field-${index}`);
    control?.focus();
    if (control?.type === 'text' || control?.type === 'number') control.select();
  }
}
