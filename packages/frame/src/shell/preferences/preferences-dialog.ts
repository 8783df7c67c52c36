import { css, html, type CSSResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Dialogs, Disposables } from 'mortise/core';
import { listControls, Preferences } from 'mortise/prefs';
import type { Frame } from '../../base/frame.js';
import { holdsWords } from '../../ui/controls/words.js';
import * as fieldBasics from '../../ui/dialogs/field-basics.js';
import { FieldControl } from '../../ui/dialogs/field-control.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';
import { TabPanel } from '../../ui/panels/tab-panel.js';
import type { PreferencePanel } from './customizable.js';
import { KeyRows, keyRowStyles } from './key-rows.js';
import type { Row } from './row.js';

/** Other panels come after these, and Keys last. */
const FIRST_PANELS = ['General', 'Editing', 'Font', 'Colours', 'Indentation'];

const styles = /* @__PURE__ */ css`
  dialog {
    --_width: 640px;
  }

  .body {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: min(440px, 100dvh - 210px);
  }

  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    align-content: start;
    padding: 14px 4px 4px;
    overflow-y: auto;
  }

  h3 {
    margin: 0;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 600;
  }
`;

/** Shows the known preferences and the keys, by panel or by search. Changes apply at once. */
export class PreferencesDialog extends ModalDialog<true> {
  readonly #tabs = new TabPanel({ label: this.app.translate`Panels` });
  readonly #controls: FieldControl[] = [];
  readonly #rows: Row[] = [];
  readonly #keys: KeyRows;
  readonly #listening = new Disposables();
  #first: string | undefined;
  #query = '';

  constructor(options: { frame: Frame; panels: readonly PreferencePanel[]; first?: string }) {
    super({ app: options.frame.app });
    this.#first = options.first;
    this.#keys = new KeyRows(options.frame);
    this.#addFields();
    for (const panel of options.panels) {
      const text = this.app.translate(panel.keywords ?? '');
      this.#rows.push({
        id: panel,
        panel: panel.label,
        text,
        render: () => html`<div>${panel.render()}</div>`,
      });
    }
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), FieldControl.getStyles(fieldBasics), keyRowStyles, styles];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening.dispose();
  }

  hide(): void {
    this.finish(null);
  }

  protected getTitle(): string {
    return 'Preferences';
  }

  protected getButtons(): DialogButton[] {
    return [
      { label: 'Restore Defaults…', press: () => this.app.track(this.#restoreDefaults()) },
      { label: 'Close', role: 'cancel', press: () => this.finish(null) },
    ];
  }

  protected renderBody(): unknown {
    const { translate } = this.app;
    const search = (event: Event): void => {
      this.#query = (event.target as HTMLInputElement).value.trim();
      this.requestUpdate();
    };
    const rows = [...this.#rows, ...this.#keys.list()];
    return html`<input
        autofocus
        role="searchbox"
        aria-label=${translate`Search preferences`}
        placeholder=${translate`Search preferences and commands`}
        @input=${search}
      />
      <div class="body">${this.#query ? this.#renderFound(rows) : this.#renderTabs(rows)}</div>`;
  }

  #renderTabs(rows: readonly Row[]): TabPanel {
    const panels = byPanel(rows);
    this.#tabs.tabs = panels.map(([label, own]) => ({
      label: this.app.translate(label),
      pane: html`<div class="rows">${renderRows(own)}</div>`,
    }));
    const first = panels.findIndex(([label]) => label === this.#first);
    if (first >= 0) this.#tabs.active = first;
    this.#first = undefined;
    return this.#tabs;
  }

  #renderFound(rows: readonly Row[]): unknown {
    const { translate } = this.app;
    const found = rows.filter(({ panel, text }) =>
      holdsWords(`${translate(panel)} ${text}`, this.#query),
    );
    if (found.length === 0) return html`<p role="status">${translate`Nothing matches.`}</p>`;
    const sections = repeat(
      byPanel(found),
      ([label]) => label,
      ([label, own]) =>
        html`<h3>${translate(label)}</h3>
          ${renderRows(own)}`,
    );
    return html`<div class="rows">${sections}</div>`;
  }

  #addFields(): void {
    const { app } = this;
    const preferences = app.get(Preferences);
    const redraw = (): void => this.requestUpdate();
    for (const preference of preferences.list()) {
      this.#listening.add(preferences.listen(preference, redraw));
      for (const part of listControls(preference)) {
        const { field } = part;
        const control = new FieldControl(fieldBasics, {
          app,
          field,
          id: `field-${this.#controls.length}`,
          get: () => part.read(preferences.get(preference)),
          set(answer) {
            try {
              return preferences.set(preference, part.write(preferences.get(preference), answer));
            } catch (error) {
              // The definition's own test has refused it.
              if (error instanceof TypeError) return false;
              throw error;
            }
          },
          redraw,
        });
        this.#controls.push(control);
        const text = `${app.translate(field.label)} ${app.translate(field.help ?? '')}`;
        this.#rows.push({
          id: control,
          panel: preference.panel ?? 'General',
          text,
          render: () => control.render(),
        });
      }
    }
  }

  async #restoreDefaults(): Promise<void> {
    const answer = await this.app.get(Dialogs).ask({
      title: 'Restore all defaults?',
      message:
        'Every preference, and every shortcut that you have changed, goes back to how it was at first.',
      choices: [{ id: 'restore', label: 'Restore', role: 'destructive' }],
    });
    if (answer === null) return;
    this.app.get(Preferences).restoreDefaults();
    for (const control of this.#controls) control.revert();
  }
}

function renderRows(rows: readonly Row[]): unknown {
  return repeat(
    rows,
    ({ id }) => id,
    (row) => row.render(),
  );
}

function byPanel(rows: readonly Row[]): [string, Row[]][] {
  const labels = new Set([...FIRST_PANELS, ...rows.map(({ panel }) => panel)]);
  labels.delete('Keys');
  return [...labels, 'Keys']
    .map((label): [string, Row[]] => [label, rows.filter(({ panel }) => panel === label)])
    .filter(([, own]) => own.length > 0);
}
