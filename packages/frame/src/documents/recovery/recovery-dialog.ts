import { html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { Language, type Application } from 'mortise/core';
import type { Recoverable } from 'mortise/editor';
import { stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { previewOf, type Preview, type PreviewLine } from './preview.js';
import { recoveryStyles } from './recovery-styles.js';

const MESSAGE =
  'These changes were never saved. Recovering opens them, and leaves your files as they are.';

/**
 * Lists recoverable documents, shows how the selected one differs from its file, and resolves to
 * those to recover. A discard only marks its row, which keeps its place and the selection.
 */
export class RecoveryDialog extends ModalDialog<readonly Recoverable[]> {
  readonly #documents: readonly Recoverable[];
  readonly #discarded: Set<Recoverable>;
  readonly #previews = new Map<Recoverable, Preview | null>();
  #index = 0;

  /** The dialog keeps `discarded` up to date. */
  constructor(options: {
    app: Application;
    documents: readonly Recoverable[];
    discarded: Set<Recoverable>;
  }) {
    super(options);
    this.#documents = options.documents;
    this.#discarded = options.discarded;
  }

  override async show(): Promise<readonly Recoverable[] | null> {
    await this.#select(this.#documents.findIndex((document) => !this.#discarded.has(document)));
    return this.app.disposables.isDisposed ? null : super.show();
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), recoveryStyles];
  }

  protected getTitle(): string {
    return 'Recover unsaved work';
  }

  protected getButtons(): DialogButton[] {
    const kept = this.#documents.filter((document) => !this.#discarded.has(document));
    const selected = kept.filter((document) => document === this.#documents[this.#index]);
    const isDisabled = selected.length === 0;
    const all = {
      label: 'Recover All',
      isDisabled: kept.length === 0,
      press: () => this.finish(kept),
    };
    return [
      { label: 'Recover', role: 'default', isDisabled, press: () => this.finish(selected) },
      ...(this.#documents.length > 1 ? [all] : []),
      { label: 'Discard', role: 'destructive', isDisabled, press: () => this.#mark(true) },
      {
        label: kept.length > 0 ? 'Later' : 'Close',
        role: 'cancel',
        press: () => this.finish(null),
      },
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
          ${selected && this.#discarded.has(selected) ? this.#renderUndo() : nothing}
          ${(preview?.remarks ?? ['Comparing…']).map((remark) => html`<p>${translate(remark)}</p>`)}
          ${preview?.lines.map(renderLine)}
        </div>
      </div>`;
  }

  #renderUndo(): TemplateResult {
    const { translate } = this.app;
    return html`<div class="undo">
      <span role="status">${translate`It will be deleted when this dialog closes.`}</span>
      <button type="button" @click=${() => this.#mark(false)}>${translate`Undo Discard`}</button>
    </div>`;
  }

  #renderDocument(document: Recoverable, index: number): TemplateResult {
    const { label, file, writtenAt } = document;
    const isDiscarded = this.#discarded.has(document);
    const format = { dateStyle: 'medium', timeStyle: 'short' } as const;
    const time = new Date(writtenAt).toLocaleString(this.app.get(Language).locale, format);
    return html`<div
      id="document-${index}"
      role="option"
      class=${isDiscarded ? 'discarded' : ''}
      title=${file?.path ?? nothing}
      aria-selected=${index === this.#index}
      @click=${() => this.app.track(this.#select(index))}
    >
      ${icon('file')}<span>${label}</span>
      <small>${isDiscarded ? this.app.translate`Discarded` : writtenAt ? time : ''}</small>
    </div>`;
  }

  #mark(isDiscarded: boolean): void {
    const document = this.#documents[this.#index];
    if (!document) return;
    if (isDiscarded) this.#discarded.add(document);
    else this.#discarded.delete(document);
    // The button that was pressed is about to be disabled or to go.
    this.renderRoot.querySelector<HTMLElement>('[role=listbox]')?.focus();
    this.requestUpdate();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      event.preventDefault();
      this.renderRoot.querySelector('form')?.requestSubmit();
    }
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
