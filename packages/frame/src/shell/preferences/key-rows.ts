import { css, html, nothing, type CSSResult } from 'lit';
import { Keyboard } from 'mortise/core';
import { userKeys } from 'mortise/editor';
import { Preferences } from 'mortise/prefs';
import type { Frame } from '../../base/frame.js';
import { titleOf } from '../menus/command-title.js';
import type { Row } from './row.js';
import { ShortcutDialog } from './shortcut-dialog.js';

/** The look of {@link KeyRows}. */
export const keyRowStyles: CSSResult = /* @__PURE__ */ css`
  button.command {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 6px;
    align-items: center;
    margin-block: -6px;
    padding: 6px;
    border: none;
    text-align: start;

    span {
      flex: 1 1 40%;
    }

    &.changed span {
      font-weight: 600;
    }

    kbd {
      padding: 1px 6px;
      border-radius: 4px;
      background: var(--_hover);
      font: inherit;
    }

    small {
      flex-basis: 100%;
      color: var(--_danger);
      font-size: 12px;
    }
  }
`;

/** A row for each of a frame's commands, with its keys and what has become of them. */
export class KeyRows {
  readonly #frame: Frame;
  readonly #commands: readonly { command: string; title: string }[];
  #listed: { keys: unknown; scheme: string; rows: Row[] } | null = null;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#commands = frame.commands
      .list()
      .map((command) => ({ command, title: titleOf(frame, command) }))
      .sort((a, b) => a.title.localeCompare(b.title));
  }

  /** Listing the bindings is slow, so the rows are kept for as long as they hold. */
  list(): Row[] {
    const { app } = this.#frame;
    const [keys, { scheme }] = [app.get(Preferences).get(userKeys), app.get(Keyboard)];
    if (this.#listed?.keys !== keys || this.#listed.scheme !== scheme)
      this.#listed = { keys, scheme, rows: this.#make(keys) };
    return this.#listed.rows;
  }

  #make(changed: object): Row[] {
    const frame = this.#frame;
    const { app } = frame;
    const bindings = app.get(Keyboard).listBindings(frame.listLiveKeymaps());
    const conflicts = app.get(Keyboard).listConflicts(frame.listLiveKeymaps());
    return this.#commands.map(({ command, title }) => {
      const keys = bindings
        .filter((binding) => binding.command === command && !binding.isReserved)
        .map(({ label }) => label);
      const notes = conflicts
        .filter(({ loser }) => loser.command === command)
        .map(
          ({ winner, loser }) =>
            app.translate`Conflict: ${loser.label} now runs “${titleOf(frame, winner.command)}”.`,
        );
      const view = html`<button
        type="button"
        class="command ${Object.hasOwn(changed, command) ? 'changed' : ''}"
        aria-description=${[...keys, ...notes].join(', ') || nothing}
        aria-haspopup="dialog"
        @click=${() => app.track(new ShortcutDialog({ frame, command }).show())}
      >
        <span>${title}</span
        >${keys.map((each) => html`<kbd dir="ltr" aria-hidden="true">${each}</kbd>`)}${notes.map((note) => html`<small aria-hidden="true">${note}</small>`)}
      </button>`;
      return {
        id: command,
        panel: 'Keys',
        text: [title, ...keys, ...notes].join(' '),
        render: () => view,
      };
    });
  }
}
