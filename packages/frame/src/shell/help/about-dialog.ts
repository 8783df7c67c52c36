import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { Plugins, type PluginStatus } from 'mortise/core';
import { icon } from '../../ui/controls/icons.js';
import { ModalDialog, type DialogButton } from '../../ui/dialogs/modal-dialog.js';

const styles = /* @__PURE__ */ css`
  h3 {
    margin: 6px 0 0;
    font-size: inherit;
    font-weight: 600;
  }

  ul {
    display: grid;
    gap: 10px;
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 16px 1fr;
    gap: 1px 10px;
    align-items: center;

    > :not(.icon) {
      grid-column: 2;
    }
  }

  a {
    color: var(--_accent);
  }

  .failure {
    color: var(--_danger);
  }
`;

/** Names the application, its version and its plug-ins. */
export class AboutDialog extends ModalDialog<true> {
  override getStyles(): CSSResult[] {
    return [...super.getStyles(), styles];
  }

  protected getTitle(): string {
    return this.app.name;
  }

  protected getButtons(): DialogButton[] {
    return [{ label: 'OK', role: 'default', press: () => this.finish(true) }];
  }

  protected renderBody(): unknown {
    const { translate, version, description } = this.app;
    const plugins = this.app.get(Plugins).list();
    const lines = [translate(description), version && translate`Version ${version}`];
    return html`<p id="message">${lines.filter(Boolean).join('\n')}</p>
      ${
        plugins.length > 0
          ? html`<h3>${translate`Plug-ins`}</h3>
              <ul>
                ${plugins.map((plugin) => this.#renderPlugin(plugin))}
              </ul>`
          : nothing
      }`;
  }

  #renderPlugin({ manifest, failure }: PluginStatus): TemplateResult {
    const { translate } = this.app;
    const { url, version, description = '' } = manifest;
    const name = translate(manifest.name);
    return html`<li>
      ${icon(failure ? 'warning' : (manifest.icon ?? 'check'))}
      <span
        >${url ? html`<a href=${url} target="_blank" rel="noopener noreferrer">${name}</a>` : name}
        ${version}</span
      >
      <p class=${failure ? 'failure' : ''}>${translate(failure?.wording ?? description)}</p>
    </li>`;
  }
}
