// This file loads on demand and imports only types. See `field-basics.ts`.
import type { CSSResult, TemplateResult } from 'lit';
import type { Application, Field, FontChoice } from 'mortise/core';
import type * as Basics from './field-basics.js';
import { createFieldStyles } from './field-styles.js';

/** Where a field's value is kept, and who draws the field. */
export interface FieldBinding {
  readonly app: Application;
  readonly field: Field;
  /** Unique in the dialog. */
  readonly id: string;
  /** The value, or `undefined` if it stands for several that differ. */
  get(): unknown;
  /** Takes a valid answer. If it is refused after all, returns `false` or the reason. */
  set(answer: unknown): boolean | string;
  redraw(): void;
}

const FACES = [
  'Cascadia Mono',
  'Consolas',
  'Fira Code',
  'Georgia',
  'Inter',
  'JetBrains Mono',
  'Menlo',
  'sans-serif',
  'serif',
];

/** A labelled control for a {@link Field}. It passes on only valid answers, and explains the others. */
export class FieldControl {
  static #styles: CSSResult | undefined;

  /** The styles that an element needs in order to show fields. */
  static getStyles(basics: typeof Basics): CSSResult {
    return (FieldControl.#styles ??= createFieldStyles(basics));
  }

  /** The answer of a field that has been given no value. */
  static emptyValueOf({ USUAL_FONT }: typeof Basics, field: Field): unknown {
    if (field.type === 'choice') return field.choices[0]?.value;
    if (field.type === 'number') return field.range?.min ?? 0;
    const values = { text: '', switch: false, color: null, font: USUAL_FONT };
    if (Object.hasOwn(values, field.type)) return values[field.type];
    throw new TypeError(`"${field.type}" is not text, number, switch, choice, color or font.`);
  }

  readonly #basics: typeof Basics;
  readonly #binding: FieldBinding;
  /** What the user has entered, for as long as it is being typed or is invalid. */
  #draft: { answer: unknown } | null = null;
  #problem: string | null = null;

  constructor(basics: typeof Basics, binding: FieldBinding) {
    this.#basics = basics;
    this.#binding = binding;
  }

  /** What is wrong with what the user has entered. */
  get problem(): string | null {
    return this.#problem;
  }

  set problem(problem: string | null) {
    this.#problem = problem;
  }

  /** Shows what is wrong with the field, if anything is. Returns whether it is valid. */
  check(): boolean {
    this.#problem = this.#findProblem(this.#shown);
    this.#binding.redraw();
    return this.#problem === null;
  }

  /** Drops what the user has entered, to show the kept value. */
  revert(): void {
    this.#draft = this.#problem = null;
    this.#binding.redraw();
  }

  render(): TemplateResult {
    const { html, nothing } = this.#basics;
    const { app, field, id } = this.#binding;
    const help = field.help && html`<p id="${id}-help">${app.translate(field.help)}</p>`;
    const problem = this.#problem && html`<p id="${id}-problem" role="alert">${this.#problem}</p>`;
    return html`<div class="field ${field.type}" @focusout=${() => this.#onLeave()}>
      <label id="${id}-label" for=${id}>${app.translate(field.label)}</label>
      <div class="controls">${this.#renderControl()}</div>
      ${field.type === 'font' ? this.#renderSample() : nothing}${help}${problem}
    </div>`;
  }

  get #shown(): unknown {
    return this.#draft ? this.#draft.answer : this.#binding.get();
  }

  #renderControl(): TemplateResult {
    const { html, live, nothing } = this.#basics;
    const { app, field, id } = this.#binding;
    const shown = this.#shown;
    switch (field.type) {
      case 'text':
        return field.isLong
          ? this.#renderLongText()
          : this.#renderInput('text', shown, ({ value }) => value);
      case 'number':
        return this.#renderInput('number', shown, (input) => input.valueAsNumber, field.range);
      case 'switch':
        return this.#renderInput('checkbox', shown, ({ checked }) => checked);
      case 'color':
        return html`<button
            type="button"
            aria-pressed=${shown === null}
            aria-describedby="${id}-label"
            @click=${() => this.#enter(null)}
          >
            ${app.translate`Automatic`}
          </button>
          ${this.#renderInput('color', shown ?? '#808080', ({ value }) => value)}`;
      case 'font':
        return this.#renderFont(shown as FontChoice);
      case 'choice':
        return html`<select
          id=${id}
          aria-describedby=${this.#notes}
          @change=${this.#reading((select: HTMLSelectElement) => field.choices[select.selectedIndex]?.value)}
        >
          ${field.choices.map(({ value, label }) => html`<option .selected=${live(JSON.stringify(value) === JSON.stringify(shown))}>${app.translate(label)}</option>`)}
          ${shown === undefined ? html`<option disabled .selected=${live(true)}>${this.#hint}</option>` : nothing}
        </select>`;
    }
  }

  #renderInput(
    type: string,
    shown: unknown,
    read: (input: HTMLInputElement) => unknown,
    range?: { min: number; max: number; step?: number },
  ): TemplateResult {
    const { html, live, nothing } = this.#basics;
    const { id, field } = this.#binding;
    return html`<input
      id=${id}
      type=${type}
      spellcheck="false"
      autocomplete="off"
      list=${field.type === 'font' ? `${id}-faces` : nothing}
      placeholder=${this.#hint}
      min=${range?.min ?? nothing}
      max=${range?.max ?? nothing}
      step=${type === 'number' ? (range?.step ?? 'any') : nothing}
      aria-invalid=${this.#problem !== null}
      aria-describedby=${this.#notes}
      .checked=${live(shown === true)}
      .indeterminate=${live(shown === undefined)}
      .value=${this.#unlessTyping(shown)}
      @input=${this.#reading(read)}
    />`;
  }

  #renderLongText(): TemplateResult {
    const { html } = this.#basics;
    return html`<textarea
      id=${this.#binding.id}
      rows="4"
      placeholder=${this.#hint}
      spellcheck="false"
      aria-invalid=${this.#problem !== null}
      aria-describedby=${this.#notes}
      .value=${this.#unlessTyping(this.#shown)}
      @input=${this.#reading(({ value }: HTMLTextAreaElement) => value)}
    ></textarea>`;
  }

  #renderFont(font: FontChoice): TemplateResult {
    const { FONT_SIZES, html } = this.#basics;
    const { app, id } = this.#binding;
    return html`${this.#renderInput('text', font.face, ({ value }) => ({ ...font, face: value.trim() }))}
      <datalist id="${id}-faces">
        ${FACES.map((face) => html`<option value=${face}></option>`)}
      </datalist>
      <input
        type="number"
        aria-label=${app.translate`Size`}
        min=${FONT_SIZES.min}
        max=${FONT_SIZES.max}
        .value=${this.#unlessTyping(font.size)}
        @input=${this.#reading((input: HTMLInputElement) => ({ ...font, size: input.valueAsNumber }))}
      />`;
  }

  #renderSample(): TemplateResult {
    const { fontCss, html, isFont } = this.#basics;
    const font = this.#binding.get() as FontChoice;
    return html`<div
      class="sample"
      aria-hidden="true"
      .style=${isFont(font) ? `font: ${fontCss(font)}` : ''}
    >
      ${this.#binding.app.translate`Sphinx of black quartz, judge my vow. 0O 1lI`}
    </div>`;
  }

  /** What an empty control shows. */
  get #hint(): string | symbol {
    const { nothing } = this.#basics;
    const { app, field } = this.#binding;
    if (this.#shown === undefined) return app.translate`Mixed`;
    return field.type === 'font' ? app.translate`Automatic` : nothing;
  }

  get #notes(): string | symbol {
    const { nothing } = this.#basics;
    const { id, field } = this.#binding;
    return (
      [field.help && `${id}-help`, this.#problem && `${id}-problem`].filter(Boolean).join(' ') ||
      nothing
    );
  }

  /** Writing a tidied value back would move the caret. */
  #unlessTyping(shown: unknown): unknown {
    const { live, noChange } = this.#basics;
    return this.#draft ? noChange : live(String((shown as string | number | undefined) ?? ''));
  }

  #reading(read: (control: never) => unknown): (event: Event) => void {
    return ({ target }) => this.#enter(read(target as never));
  }

  #enter(answer: unknown): void {
    const { app, field } = this.#binding;
    const isTyped = ['text', 'number', 'font'].includes(field.type);
    const verdict = this.#findProblem(answer) ?? this.#binding.set(answer);
    this.#problem = verdict === true ? null : verdict || app.translate`That value is not accepted.`;
    this.#draft = isTyped ? { answer } : null;
    this.#binding.redraw();
  }

  #onLeave(): void {
    if (this.#problem === null) this.revert();
  }

  #findProblem(answer: unknown): string | null {
    const { FONT_SIZES, isFont } = this.#basics;
    const { app, field } = this.#binding;
    if (field.type === 'number') {
      const { min = -Infinity, max = Infinity } = field.range ?? {};
      const isInRange = (answer as number) >= min && (answer as number) <= max;
      if (!isInRange)
        return field.range
          ? app.translate`Enter a number from ${min} to ${max}.`
          : app.translate`Enter a number.`;
    }
    if (field.type === 'font' && !isFont(answer)) {
      return app.translate`Enter the name of one typeface, and a size from ${FONT_SIZES.min} to ${FONT_SIZES.max}.`;
    }
    const problem = field.findProblem?.(answer as never);
    return problem ? app.translate(problem) : null;
  }
}
