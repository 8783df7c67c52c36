import { css, html, nothing, type CSSResult } from 'lit';
import type { Application, TextField, TextQuestion } from 'mortise/core';
import { ModalDialog, type DialogButton } from './modal-dialog.js';

const styles = /* @__PURE__ */ css`
  label {
    display: grid;
    gap: 6px;
    color: var(--_muted);
  }

  dialog:has(textarea) {
    --_width: 620px;
  }

  textarea {
    resize: vertical;
  }

  input,
  textarea {
    color: var(--_text);
  }

  [role='alert'] {
    color: var(--_danger);
  }
`;

/** Asks for texts. */
export class TextDialog extends ModalDialog<string[]> {
  readonly #question: TextQuestion;
  #problems: (string | null)[] = [];

  constructor(options: { app: Application; question: TextQuestion }) {
    super(options);
    this.#question = options.question;
  }

  override show(): Promise<string[] | null> {
    const result = super.show();
    this.renderRoot.querySelector('input')?.select();
    return result;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return this.#question.title;
  }

  protected getButtons(): DialogButton[] {
    return [
      { label: this.#question.action ?? 'OK', role: 'default', press: () => this.#accept() },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { message, fields } = this.#question;
    return html`${message ? html`<p id="message">${message}</p>` : nothing}
    ${fields.map((field, index) => renderField(field, this.#problems[index] ?? null))}`;
  }

  #accept(): void {
    const controls = [...this.renderRoot.querySelectorAll<HTMLInputElement>('input, textarea')];
    const answers = controls.map(({ value }) => value);
    this.#problems = answers.map(
      (answer, index) => this.#question.fields[index]?.findProblem?.(answer) ?? null,
    );
    const faulty = controls.find((_, index) => this.#problems[index] !== null);
    if (!faulty) return this.finish(answers);
    faulty.focus();
    this.requestUpdate();
  }
}

function renderField({ label, value = '', isLong }: TextField, problem: string | null): unknown {
  const isInvalid = problem !== null;
  const control = isLong
    ? html`<textarea
        autofocus
        rows="4"
        spellcheck="false"
        aria-invalid=${isInvalid}
        .value=${value}
      ></textarea>`
    : html`<input autofocus spellcheck="false" aria-invalid=${isInvalid} .value=${value} />`;
  return html`<label>${label}${control}</label
    >${isInvalid ? html`<p role="alert">${problem}</p>` : nothing}`;
}
