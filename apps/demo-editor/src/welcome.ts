import { css, html, nothing, type CSSResult, type TemplateResult } from 'lit';
import { defineMixin, type InstanceOf, type Mixin } from 'mortise/core';
import { EditorFrame, FrameGroup, type FrameOptions } from 'mortise/frame';

const SAMPLES = [
  {
    command: 'open-flow-chart',
    title: 'A flow chart',
    text: 'Shapes, arrows and notes',
    icon: 'M2 2h5v4H2zM9 10h5v4H9zM4.5 6v6H9',
  },
  {
    command: 'open-nested-sample',
    title: 'Nested editors',
    text: 'A text in a drawing in a text',
    icon: 'M1.5 2h13v12h-13zM4.5 5h7v6h-7zM7 8h2',
  },
  {
    command: 'open-program-sample',
    title: 'A program',
    text: 'JavaScript that runs with F5',
    icon: 'M5.5 4l-4 4 4 4M10.5 4l4 4-4 4',
  },
];

const styles = css`
  .welcomed {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: clip;
  }

  .welcome {
    position: absolute;
    inset: 35% 24px auto;
    display: grid;
    justify-items: center;
    text-align: center;
    /* A click beside the samples goes to the text. */
    pointer-events: none;

    h2 {
      margin: 0;
      font-size: 28px;
      font-weight: 600;
      letter-spacing: -0.02em;
    }

    p {
      max-width: 30em;
      margin: 10px 0 48px;
      font-size: 15px;
      opacity: 0.75;
    }

    div {
      display: flex;
      flex-wrap: wrap;
      justify-content: center;
      gap: 12px;
    }

    button {
      display: grid;
      grid-template-columns: auto 1fr;
      gap: 2px 12px;
      width: 270px;
      height: auto;
      padding: 14px 16px;
      border: 1px solid color-mix(in srgb, currentColor 16%, transparent);
      border-radius: 10px;
      color: inherit;
      background: color-mix(in srgb, currentColor 3%, transparent);
      font: inherit;
      text-align: start;
      pointer-events: auto;
      cursor: pointer;

      &:hover {
        background: color-mix(in srgb, currentColor 8%, transparent);
      }
    }

    svg {
      grid-row: span 2;
      align-self: center;
      width: 26px;
      height: 26px;
      fill: none;
      stroke: var(--mortise-accent, light-dark(#2b5fd9, #85abff));
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  }
`;

/** `demo:welcome`: a greeting and the samples, while the only document is an untouched one. */
export const Welcome: Mixin<InstanceOf<typeof EditorFrame>, object> = defineMixin(
  { id: 'demo:welcome', requires: [EditorFrame] },
  (Base) =>
    class extends Base {
      #isShown = false;

      constructor(options: FrameOptions) {
        super(options);
        const follow = (): void => {
          if (this.#isShown && !this.#isUntouched) this.requestUpdate();
        };
        this.disposables.add(this.app.get(FrameGroup).changed.listen(follow));
      }

      override getStyles(): CSSResult[] {
        return [...super.getStyles(), styles];
      }

      override wrapArea(area: TemplateResult): TemplateResult {
        this.#isShown = this.#isUntouched;
        return super.wrapArea(
          html`<div class="welcomed">
            ${area}${this.#isShown ? this.#renderWelcome() : nothing}
          </div>`,
        );
      }

      get #isUntouched(): boolean {
        const isAlone = this.app.get(FrameGroup).frames.length === 1;
        return isAlone && this.getPath() === null && this.editor.revision === 0;
      }

      #renderWelcome(): TemplateResult {
        const { translate } = this.app;
        return html`<div class="welcome">
          <h2>${translate('Welcome to Mortise')}</h2>
          <p>
            ${translate('Start typing, or try a sample. Your work is kept in this browser as you go, and F1 finds any command.')}
          </p>
          <div>
            ${SAMPLES.map(
              ({ command, title, text, icon }) =>
                html`<button @click=${() => this.commands.invoke(command)}>
                  <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icon} /></svg>
                  <b>${translate(title)}</b> <span>${translate(text)}</span>
                </button>`,
            )}
          </div>
        </div>`;
      }
    },
);
