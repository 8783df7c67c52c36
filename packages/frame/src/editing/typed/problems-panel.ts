import { css, html, nothing, type CSSResult, type PropertyValues, type TemplateResult } from 'lit';
import type { Application, InstanceOf, Removal } from 'mortise/core';
import { guardFocus, MortiseElement, type Editor, type Snip } from 'mortise/editor';
import { Diagram, type DiagramProblem } from 'mortise/editor/diagram';
import { FrameGroup } from '../../base/frame-group.js';
import { controlStyles } from '../../ui/controls/control-styles.js';
import { stepIndex } from '../../ui/controls/focus.js';
import { icon } from '../../ui/controls/icons.js';

/** More would only slow each key down. Those that are mended make room for the rest. */
const MOST_SHOWN = 200;

const styles = /* @__PURE__ */ css`
  :host {
    display: block;
    padding: 0 6px 8px;
    overflow: hidden auto;
  }

  p {
    margin: 0 8px;
    color: var(--_muted);
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 1px 8px;
    width: 100%;
    padding: 5px 8px;
    border: none;
    text-align: start;
    overflow-wrap: anywhere;
  }

  button[aria-current='true'],
  button[aria-current='true']:hover:enabled {
    background: var(--_selection);
  }

  .icon {
    grid-row: span 2;
    margin-top: 2px;
    color: var(--_danger);
  }

  .subject {
    color: var(--_muted);
    font-size: 12px;
  }
`;

type AnyDiagram = InstanceOf<typeof Diagram>;

/** The typed diagram that an editor is, or lies in. */
export function findDiagram(editor: Editor | null | undefined): AnyDiagram | null {
  return !editor ? null : editor instanceof Diagram ? editor : findDiagram(editor.parent);
}

/** What is wrong with the active frame's diagram. Choosing a problem selects its object. */
export class ProblemsPanel extends MortiseElement {
  static override readonly tagName: string = 'mortise-problems';

  readonly #app: Application;
  #stopFollowing: Removal | null = null;
  /** The one button that Tab stops at. */
  #stop = 0;

  constructor(options: { app: Application }) {
    super();
    this.#app = options.app;
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  override getStyles(): CSSResult[] {
    return [...super.getStyles(), controlStyles, styles];
  }

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopFollowing = this.#app.get(FrameGroup).changed.listen(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopFollowing?.();
  }

  override render(): unknown {
    const { translate } = this.#app;
    const diagram = findDiagram(this.#app.get(FrameGroup).activeFrame?.getActiveEditor());
    const problems = diagram?.model.problems ?? [];
    if (!diagram || problems.length === 0) return html`<p>${translate`There are no problems.`}</p>`;
    const shown = problems.slice(0, MOST_SHOWN);
    const more = problems.length - shown.length;
    this.#stop = Math.min(this.#stop, shown.length - 1);
    return html`<ul>
        ${shown.map((problem, index) => this.#renderProblem(diagram, problem, index))}
      </ul>
      ${more > 0 ? html`<p>${translate`And ${more} more.`}</p>` : nothing}`;
  }

  protected override update(changes: PropertyValues): void {
    const frame = this.#app.get(FrameGroup).activeFrame;
    const restoreFocus = guardFocus(this.shadowRoot?.activeElement, () => frame?.focus());
    super.update(changes);
    restoreFocus();
  }

  #renderProblem(diagram: AnyDiagram, problem: DiagramProblem, index: number): TemplateResult {
    const { message, object, images } = problem;
    const image = (images.find(({ owner }) => owner === diagram) ?? images[0]) as Snip;
    const choose = (): void => {
      this.#stop = index;
      diagram.goTo(image);
    };
    return html`<li>
      <button
        tabindex=${index === this.#stop ? 0 : -1}
        aria-current=${image.owner === diagram && diagram.isSelected(image)}
        @click=${choose}
      >
        ${icon('warning')}
        <span class="subject" dir="auto">${(object ?? image).describe()}</span>
        <span dir="auto">${message}</span>
      </button>
    </li>`;
  }

  #onKey(event: KeyboardEvent): void {
    const buttons = [...this.renderRoot.querySelectorAll('button')];
    const next = stepIndex(event, this.#stop, { length: buttons.length, axis: 'column' });
    if (next === null) return;
    event.preventDefault();
    this.#stop = next;
    buttons[next]?.focus();
    this.requestUpdate();
  }
}
