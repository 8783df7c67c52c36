import { css, html, type CSSResult } from 'lit';
import type { Application } from 'mortise/core';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';

/** A command with the keys that run it, as menus write them. */
export interface KeyRow {
  readonly command: string;
  readonly label: string;
  readonly keys: readonly string[];
}

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 600px;
  }

  .rows {
    height: min(420px, 55vh);
    overflow: auto;
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 5px 4px;
    border-bottom: 1px solid var(--_hover);
    font-weight: normal;
    text-align: start;
  }

  td {
    text-align: end;
  }

  kbd {
    display: inline-block;
    margin-inline-start: 6px;
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--_hover);
    font: inherit;
  }
`;

/** Lists the keys in force. */
export class KeyDialog extends ModalDialog<true> {
  readonly #rows: readonly KeyRow[];
  #filter = '';

  constructor(options: { app: Application; rows: readonly KeyRow[] }) {
    super(options);
    this.#rows = options.rows;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return 'Keyboard Shortcuts';
  }

  protected getButtons(): DialogButton[] {
    return [{ label: 'Close', role: 'cancel', press: () => this.finish(null) }];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const filter = (event: Event): void => {
      this.#filter = (event.target as HTMLInputElement).value.toLowerCase();
      this.requestUpdate();
    };
    const rows = this.#rows.filter(({ command, label, keys }) =>
      [command, label, ...keys].some((text) => text.toLowerCase().includes(this.#filter)),
    );
    return html`<input
        autofocus
        aria-label=${translate`Filter`}
        placeholder=${translate`Filter by command or key`}
        @input=${filter}
      />
      <div class="rows" tabindex="0" role="group" aria-label=${translate`Shortcuts`}>
        <table>
          ${rows.map(
            ({ label, keys }) =>
              html`<tr>
                <th scope="row">${label}</th>
                <td>${keys.map((each) => html`<kbd dir="ltr">${each}</kbd>`)}</td>
              </tr>`,
          )}
        </table>
      </div>`;
  }
}
