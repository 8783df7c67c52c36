import { css, html, type CSSResult, type TemplateResult } from 'lit';
import {
  isComposing,
  Platform,
  type Application,
  type Choice,
  type ServiceKey,
} from 'mortise/core';
import { MortiseElement } from 'mortise/editor';
import { controlStyles } from '../controls/control-styles.js';
import { restoreCaret } from '../controls/focus.js';

/** The element that dialogs are put in, and take their theme from. `launch` provides it. */
export const DialogHost: ServiceKey<HTMLElement> = { create: () => document.body };

/** A button at the foot of a dialog. */
export interface DialogButton {
  readonly label: string;
  readonly role?: Choice['role'] | 'cancel';
  readonly isDisabled?: boolean;
  press(): void;
}

const styles = /* @__PURE__ */ css`
  dialog {
    width: var(--_width, 420px);
    max-width: calc(100vw - 24px);
    box-sizing: border-box;
    max-height: calc(100dvh - 24px);
    padding: min(22px, 4vw);
    border: 1px solid var(--_border);
    border-radius: 12px;
    color: var(--_text);
    background: var(--_raised);
    box-shadow: 0 24px 64px light-dark(#1a203040, #000a);
    font: var(--_font);
    overflow-wrap: anywhere;
  }

  dialog::backdrop {
    background: #0b0e1552;
  }

  form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }

  h2 {
    margin: 0;
    font-size: 15px;
    font-weight: 600;
  }

  p {
    margin: 0;
    color: var(--_muted);
    white-space: pre-line;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    justify-content: end;
    margin-top: 8px;

    button {
      min-width: 80px;
    }

    .destructive:first-child:not(:nth-last-child(-n + 2)) {
      margin-inline-end: auto;
    }
  }
`;

/** A modal dialog that resolves to a `Result`, or to `null` when it is cancelled. */
export abstract class ModalDialog<Result> extends MortiseElement {
  static override readonly tagName: string = 'mortise-dialog';

  protected readonly app: Application;
  #resolve: ((result: Result | null) => void) | null = null;

  constructor(options: { app: Application }) {
    super();
    this.app = options.app;
  }

  /** Opens the dialog, and resolves once it has closed and given the focus back. */
  show(): Promise<Result | null> {
    return new Promise((resolve) => {
      this.#resolve = resolve;
      this.app.get(DialogHost).append(this);
      this.performUpdate();
      this.renderRoot.querySelector('dialog')?.showModal();
    });
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resolve?.(null);
  }

  override render(): unknown {
    const { translate } = this.app;
    const buttons = inPlatformOrder(this.getButtons(), this.app.get(Platform));
    const main = buttons.find(({ role }) => role === 'default');
    // With nothing safe to default to, Enter must not destroy anything.
    const focused = main ?? buttons.find(({ role }) => role === 'cancel');
    const submit = (event: Event): void => {
      event.preventDefault();
      if (!main?.isDisabled) main?.press();
    };
    return html`<dialog
      part="dialog"
      aria-labelledby="title"
      aria-describedby="message"
      @keydown=${leaveToInputMethod}
      @cancel=${() => this.finish(null)}
      @close=${() => this.finish(null)}
      @click=${(event: MouseEvent) => buttons.length === 0 && isOnBackdrop(event) && this.finish(null)}
    >
      <form method="dialog" novalidate @submit=${submit}>
        <h2 id="title">${translate(this.getTitle())}</h2>
        ${this.renderBody()}
        <div class="buttons" ?hidden=${buttons.length === 0}>
          ${buttons.map((button) => renderButton(button, translate(button.label), button === focused))}
        </div>
      </form>
    </dialog>`;
  }

  /** Closes the dialog with a result. */
  protected finish(result: Result | null): void {
    this.#resolve?.(result);
    this.renderRoot.querySelector('dialog')?.close();
    restoreCaret(this.ownerDocument);
    this.remove();
  }

  protected abstract getTitle(): string;
  protected abstract getButtons(): DialogButton[];
  /** What lies between the title and the buttons. An element with the id `message` describes it. */
  protected abstract renderBody(): unknown;
}

/** The Escape or Enter that ends a composition must not also cancel or submit the dialog. */
function leaveToInputMethod(event: KeyboardEvent): void {
  const submits = event.key === 'Enter' && event.composedPath()[0] instanceof HTMLInputElement;
  if (isComposing(event) && (submits || event.key === 'Escape')) event.preventDefault();
}

function renderButton(button: DialogButton, label: string, hasFocus: boolean): TemplateResult {
  const isDefault = button.role === 'default';
  return html`<button
    type=${isDefault ? 'submit' : 'button'}
    class=${button.role ?? ''}
    ?autofocus=${hasFocus}
    ?disabled=${button.isDisabled}
    @click=${isDefault ? null : () => button.press()}
  >
    ${label}
  </button>`;
}

function inPlatformOrder(buttons: DialogButton[], platform: Platform): DialogButton[] {
  const order: DialogButton['role'][] =
    platform === 'windows'
      ? ['default', undefined, 'destructive', 'cancel']
      : ['destructive', undefined, 'cancel', 'default'];
  return buttons.toSorted((a, b) => order.indexOf(a.role) - order.indexOf(b.role));
}

function isOnBackdrop({ target, clientX, clientY }: MouseEvent): boolean {
  if (!(target instanceof HTMLDialogElement)) return false;
  const { left, right, top, bottom } = target.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}
