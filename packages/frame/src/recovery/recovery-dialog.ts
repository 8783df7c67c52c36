import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { Language, type Application } from 'mortise/core';
import type { Recoverable } from 'mortise/editor';
import { ModalDialog, type DialogButton } from '../dialogs/modal-dialog.js';
import { stepIndex } from '../ui/focus.js';
import { icon } from '../ui/icons.js';
import { previewOf, type Preview, type PreviewLine } from './preview.js';
import { recoveryStyles } from './recovery-styles.js';

const MESSAGE =
  'These changes were never saved. Recovering opens them, and leaves your files as they are.';

/** What the user chose to do, and with which documents. */
export interface Decision {
  readonly action: 'recover' | 'discard';
  readonly documents: readonly Recoverable[];
}

/** Lists recoverable documents, and shows how the selected one differs from its file. */
export class RecoveryDialog extends ModalDialog<Decision> {
  readonly #documents: readonly Recoverable[];
  readonly #previews = new Map<Recoverable, Preview | null>();
  #index = 0;

  constructor(options: { app: Application; documents: readonly Recoverable[] }) {
    super(options);
    this.#documents = options.documents;
  }

  override async show(): Promise<Decision | null> {
    await this.#select(0);
    return this.app.disposables.isDisposed ? null : super.show();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), recoveryStyles];
  }

  protected getTitle(): string {
    return 'Recover unsaved work';
  }

  protected getButtons(): DialogButton[] {
    const all = this.#documents;
    const selected = all.slice(this.#index, this.#index + 1);
    const decide =
      (action: Decision['action'], documents = selected) =>
      (): void =>
        this.finish({ action, documents });
    return [
      { label: 'Recover', role: 'default', press: decide('recover') },
      ...(all.length > 1
        ? [
            {
              label: 'Recover All',
              press: () => this.finish({ action: 'recover', documents: all }),
            },
          ]
        : []),
      { label: 'Discard', role: 'destructive', press: decide('discard') },
      { label: 'Later', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const selected = this.#documents[this.#index];
    const preview = selected && this.#previews.get(selected);
    return html`<p id="message">${translate(MESSAGE)}</p>
      <div class="panes">
        <div
          role="listbox"
          tabindex="0"
          aria-label=${translate`Documents to recover`}
          aria-activedescendant="document-${this.#index}"
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
        >
          ${this.#documents.map((document, index) => this.#renderDocument(document, index))}
        </div>
        <div role="region" tabindex="0" aria-label=${translate`Changes`} aria-busy=${!preview}>
          ${(preview?.remarks ?? ['Comparing…']).map((remark) => html`<p>${translate(remark)}</p>`)}
          ${preview?.lines.map(renderLine)}
        </div>
      </div>`;
  }

  #renderDocument({ label, file, writtenAt }: Recoverable, index: number): TemplateResult {
    const format = { dateStyle: 'medium', timeStyle: 'short' } as const;
    return html`<div
      id="document-${index}"
      role="option"
      title=${file?.path ?? nothing}
      aria-selected=${index === this.#index}
      @click=${() => this.app.track(this.#select(index))}
    >
      ${icon('file')}<span>${label}</span>
      <small
        >${writtenAt ? new Date(writtenAt).toLocaleString(this.app.get(Language).locale, format) : ''}</small
      >
    </div>`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { length } = this.#documents;
    const next = stepIndex(event, this.#index, { length, axis: 'column' });
    if (next === null) return;
    event.preventDefault();
    this.renderRoot.querySelector(`#document-${next}`)?.scrollIntoView({ block: 'nearest' });
    this.app.track(this.#select(next));
  }

  async #select(index: number): Promise<void> {
    this.#index = index;
    this.requestUpdate();
    const document = this.#documents[index];
    if (!document || this.#previews.has(document)) return;
    this.#previews.set(document, null);
    this.#previews.set(document, await previewOf(this.app, document));
    this.requestUpdate();
  }
}

function renderLine({ kind, text, number }: PreviewLine): TemplateResult {
  if (kind === 'gap') return html`<hr />`;
  const content = {
    added: html`<ins>${text}</ins>`,
    removed: html`<del>${text}</del>`,
    same: html`<span>${text}</span>`,
  }[kind];
  return html`<div class="line ${kind}"><span class="number">${number}</span>${content}</div>`;
}
