import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { isComposing, UserError } from 'mortise/core';
import type { Editor } from 'mortise/editor';
import { findSelectedLink, Hyperlinks, type Hyperlink, type LinkEnd } from 'mortise/editor/diagram';
import { keepFocus, stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { listChoices, type Choices } from './link-choices.js';
import { iconOf, LINK_ICONS, pathOf } from './link-rows.js';

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 480px;
  }

  .choices {
    height: min(224px, 32vh);
    overflow-y: auto;
  }

  [role='option'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) fit-content(40%);
    gap: 8px;
    align-items: center;
    padding: 7px 9px;
    border-radius: 6px;
    cursor: default;

    bdi {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    &:hover {
      background: var(--_hover);
    }

    &[aria-selected='true'] {
      outline: 1px solid transparent;
      color: var(--_on-accent);
      background: var(--_accent);
    }
  }

  [aria-selected='false'] :is(.path, .icon) {
    color: var(--_muted);
  }
`;

/** Asks where an editor's selection is to link to, and links it. Resolves to whether it did. */
export async function editLink(editor: Editor): Promise<boolean> {
  const links = Hyperlinks.of(editor);
  const answer = await new LinkDialog(editor, links).show();
  if (!answer) return false;
  const { to } = answer;
  // Through the commands, so that the edit is the user's, and what is locked is passed over.
  return editor.editSequence(() => {
    if (to === null) return editor.commands.run('remove-link');
    const address = typeof to === 'string' ? to : links.getAddress(to);
    return address !== null && editor.commands.run('set-link', address);
  });
}

class LinkDialog extends ModalDialog<{ to: LinkEnd | string | null }> {
  readonly #links: Hyperlinks;
  readonly #present: Hyperlink | null;
  readonly #start: string;
  #found: Choices;
  #index = 0;

  constructor(editor: Editor, links: Hyperlinks) {
    super({ app: editor.app });
    const link = findSelectedLink(editor);
    this.#links = links;
    this.#present = link;
    this.#start = link && !link.isBroken ? links.describe(link) : '';
    this.#found = link?.target ? { choices: [link.target] } : listChoices(links, this.#start);
  }

  override show(): Promise<{ to: LinkEnd | string | null } | null> {
    const result = super.show();
    const input = this.renderRoot.querySelector('input');
    input?.focus();
    input?.select();
    return result;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  override updated(): void {
    this.renderRoot.querySelector(`#choice-${this.#index}`)?.scrollIntoView({ block: 'nearest' });
  }

  protected getTitle(): string {
    return 'Link';
  }

  protected getButtons(): DialogButton[] {
    const to = this.#found.choices[this.#index] ?? null;
    const remove = { label: 'Remove Link', press: () => this.finish({ to: null }) };
    return [
      { label: 'Link', role: 'default', isDisabled: !to, press: () => this.finish({ to }) },
      ...(this.#present ? [{ ...remove, role: 'destructive' as const }] : []),
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const { choices } = this.#found;
    const prompt = translate`A web address, or words from this document`;
    return html`<input
        role="combobox"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        value=${this.#start}
        placeholder=${prompt}
        aria-label=${translate`Link to`}
        aria-controls="choices"
        aria-expanded=${choices.length > 0}
        aria-activedescendant=${choices.length > 0 ? `choice-${this.#index}` : nothing}
        @input=${(event: Event) => this.#search((event.target as HTMLInputElement).value)}
        @keydown=${(event: KeyboardEvent) => this.#step(event)}
      />
      <div class="choices" tabindex="-1" @mousedown=${keepFocus}>
        <div id="choices" role="listbox" aria-label=${translate`Targets`} ?hidden=${!choices[0]}>
          ${choices.map((choice, index) => this.#renderChoice(choice, index))}
        </div>
        <p role="status">${choices[0] ? nothing : this.#explain()}</p>
      </div>`;
  }

  #renderChoice(to: LinkEnd | string, index: number): TemplateResult {
    const isWeb = typeof to === 'string';
    return html`<div
      id="choice-${index}"
      role="option"
      aria-selected=${index === this.#index}
      @click=${() => this.finish({ to })}
    >
      ${icon(isWeb ? LINK_ICONS.web : iconOf(to))}
      <bdi>${isWeb ? to : this.#links.describe(to)}</bdi>
      <bdi class="path">${isWeb ? nothing : pathOf(to)}</bdi>
    </div>`;
  }

  #explain(): string {
    const { translate } = this.app;
    const { problem } = this.#found;
    if (problem instanceof UserError) return translate(problem.wording);
    return translate`Type an address such as example.org, or words that are in this document.`;
  }

  #search(query: string): void {
    this.#found = listChoices(this.#links, query);
    this.#index = 0;
    this.requestUpdate();
  }

  #step(event: KeyboardEvent): void {
    const { length } = this.#found.choices;
    if (isComposing(event) || !/^Arrow(Up|Down)$/.test(event.key) || length === 0) return;
    event.preventDefault();
    this.#index = stepIndex(event, this.#index, { length, axis: 'column' }) ?? 0;
    this.requestUpdate();
  }
}
