import { css, html, type CSSResult } from 'lit';
import { Keyboard, Keymap, type KeyBinding } from 'mortise/core';
import { userKeys } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import type { Frame } from '../../base/frame.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { titleOf } from '../menus/command-title.js';

const MOST_STROKES = 3;

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 480px;
  }

  input[readonly] {
    font-size: 15px;
    text-align: center;
  }

  [role='status'] {
    min-height: 1lh;
    color: var(--_danger);
  }
`;

/** Takes the keys that the user presses as a command's own, and shows first what that would cost. */
export class ShortcutDialog extends ModalDialog<true> {
  readonly #frame: Frame;
  readonly #command: string;
  #strokes: readonly string[] = [];

  constructor(options: { frame: Frame; command: string }) {
    super({ app: options.frame.app });
    this.#frame = options.frame;
    this.#command = options.command;
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return this.app.translate`Shortcut for “${titleOf(this.#frame, this.#command)}”`;
  }

  protected getButtons(): DialogButton[] {
    const isChanged = Object.hasOwn(this.app.get(Preferences).get(userKeys), this.#command);
    return [
      {
        label: 'Assign',
        role: 'default',
        isDisabled: this.#binding?.isReserved ?? true,
        press: () => this.#assign([this.#keys]),
      },
      { label: 'No Shortcut', press: () => this.#assign([]) },
      { label: 'Usual Keys', isDisabled: !isChanged, press: () => this.#assign(null) },
      { label: 'Cancel', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    return html`<p id="message">
        ${translate`Press the keys, or several one after another, and then Enter. Backspace takes one back.`}
      </p>
      <input
        autofocus
        readonly
        dir="ltr"
        aria-label=${translate`Keys`}
        .value=${this.#binding?.label ?? ''}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      />
      <p role="status">${this.#describeConflicts()}</p>`;
  }

  get #keys(): string {
    return this.#strokes.join(' ');
  }

  get #binding(): KeyBinding | undefined {
    if (this.#strokes.length === 0) return undefined;
    return new Keymap({ app: this.app, bindings: { [this.#keys]: this.#command } }).bindings[0];
  }

  #describeConflicts(): string {
    const { app } = this;
    const binding = this.#binding;
    if (!binding) return '';
    if (binding.isReserved) return app.translate`The browser keeps ${binding.label} for itself.`;
    const trial = new Keyboard({ app });
    trial.scheme = app.get(Keyboard).scheme;
    trial.setUserKeys(this.#with([this.#keys]));
    return trial
      .listConflicts(this.#frame.listLiveKeymaps())
      .filter(
        ({ winner, loser }) =>
          winner.command === this.#command && this.#frame.commands.describe(loser.command),
      )
      .slice(0, 4)
      .map(
        ({ loser }) =>
          app.translate`Conflict: “${titleOf(this.#frame, loser.command)}” would lose ${loser.label}.`,
      )
      .join('\n');
  }

  #onKeyDown(event: KeyboardEvent): void {
    const stroke = this.app.get(Keyboard).spell(event);
    if (stroke === null) return;
    event.preventDefault();
    if (event.repeat) return;
    if (stroke === 'Backspace') this.#strokes = this.#strokes.slice(0, -1);
    else this.#strokes = [...(this.#strokes.length < MOST_STROKES ? this.#strokes : []), stroke];
    this.requestUpdate();
    // Enter may be the very next key, and must find Assign enabled.
    this.performUpdate();
  }

  /** The user's keys with this command's changed. The latest choice comes first, and so wins. */
  #with(keys: readonly string[] | null): Record<string, readonly string[]> {
    const others = Object.entries(this.app.get(Preferences).get(userKeys)).filter(
      ([command]) => command !== this.#command,
    );
    return Object.fromEntries(keys ? [[this.#command, keys], ...others] : others);
  }

  #assign(keys: readonly string[] | null): void {
    this.app.get(Preferences).set(userKeys, this.#with(keys));
    this.finish(true);
  }
}
