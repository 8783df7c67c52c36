import { html, nothing, type TemplateResult } from 'lit';
import { phrase, UserError, type Field, type Json } from 'mortise/core';
import * as fieldBasics from '../ui/dialogs/field-basics.js';
import { FieldControl } from '../ui/dialogs/field-control.js';
import { listSwatches, renderColorWell, renderOptions } from './option-buttons.js';
import type { Property } from './properties.js';

/** Up to this many snips follow each key and each move in a colour picker. More wait for the end. */
const MOST_LIVE = 200;
/** Up to this many buttons fit beside their label. */
const MOST_BESIDE = 4;

/** The field for a property. All that the user does in it without leaving is one undo step. */
export class PropertyControl {
  #property: Property;
  readonly #id: string;
  readonly #redraw: () => void;
  readonly #control: FieldControl;
  /** A valid answer that the snips do not have yet. */
  #pending: { readonly value: Json } | null = null;
  #gestures = 0;
  /** Whether the control holds something typed that was not accepted. */
  #isStuck = false;

  constructor(options: { property: Property; id: string; redraw: () => void }) {
    const { property, id, redraw } = options;
    const getField = (): Field => this.#property.field;
    this.#property = property;
    this.#id = id;
    this.#redraw = redraw;
    this.#control = new FieldControl(fieldBasics, {
      app: property.editor.app,
      get field() {
        return getField();
      },
      id,
      get: () => {
        const value = this.#value;
        return value === null && getField().type !== 'choice' ? '' : value;
      },
      set: (answer) => this.#enter(answer as Json) ?? true,
      redraw,
    });
  }

  /** Turns to other snips. What was being typed goes to those that it was typed for. */
  turnTo(property: Property): void {
    this.leave();
    this.#property = property;
  }

  /** Ends the gesture before the field goes. The user is told of an answer that cannot be kept. */
  leave(): void {
    const { editor, field } = this.#property;
    const problem = this.#flush() ?? (this.#isStuck ? this.#control.problem : null);
    this.discard();
    if (problem === null) return;
    const label = editor.app.translate(field.label);
    editor.app.reportError(new UserError(phrase`Could not set “${label}”. ${problem}`));
  }

  /** Gives the snips what has been typed, and ends the undo step. What is invalid stays to be mended. */
  settle(): void {
    this.#commit();
    this.#gestures++;
    if (this.#control.problem === null) this.#control.revert();
  }

  /** Drops what the snips do not have. Returns whether there was any such thing. */
  discard(): boolean {
    const hadAny = this.#pending !== null || this.#isStuck;
    this.#pending = null;
    this.#isStuck = false;
    this.#gestures++;
    this.#control.revert();
    return hadAny;
  }

  /** Shows what undo or redo has brought back, unless that would drop something typed. */
  followHistory(): void {
    if (!this.#pending && !this.#isStuck) this.discard();
  }

  render(): TemplateResult {
    return html`<div
      @input=${() => this.#onInput()}
      @change=${() => this.#onChange()}
      @focusout=${(event: FocusEvent) => this.#onFocusOut(event)}
    >
      ${this.#renderButtons() ?? this.#control.render()}
    </div>`;
  }

  get #value(): Json | undefined {
    return this.#pending ? this.#pending.value : this.#property.read();
  }

  get #isTyped(): boolean {
    return ['text', 'number'].includes(this.#property.field.type);
  }

  #renderButtons(): TemplateResult | null {
    const { editor, field, isNullable } = this.#property;
    const { app } = editor;
    const options =
      field.type === 'color'
        ? listSwatches(field.isFill ? 'fill' : 'line', isNullable ? null : 'default')
        : field.type === 'choice' && field.choices.every(({ icon }) => icon) && field.choices;
    if (!options) return null;
    const [id, value, { problem }] = [this.#id, this.#value, this.#control];
    const choose = (answer: Json, isStep: boolean): void => {
      if (!isStep) this.#gestures++;
      this.#control.problem = this.#write(answer);
      if (!isStep) this.#gestures++;
    };
    const pick = (color: string): void => void (this.#control.problem = this.#enter(color));
    const notes = [value === undefined && 'mixed', field.help && 'help', problem && 'problem'];
    const describedBy = notes.flatMap((note) => (note ? `${id}-${note}` : [])).join(' ');
    return html`<div
      class="field buttons ${field.type === 'choice' && options.length <= MOST_BESIDE ? 'beside' : ''}"
    >
      <span class="label" id="${id}-label">${app.translate(field.label)}</span>
      ${value === undefined ? html`<span class="mixed" id="${id}-mixed">${app.translate`Mixed`}</span>` : nothing}
      <div class="options ${field.type}">
        ${renderOptions({ app, labelledBy: `${id}-label`, describedBy, options, value, choose })}
        ${field.type === 'color' ? renderColorWell({ app, label: field.label, value, pick }) : nothing}
      </div>
      ${field.help && html`<p id="${id}-help">${app.translate(field.help)}</p>`}
      ${problem && html`<p id="${id}-problem" role="alert">${problem}</p>`}
    </div>`;
  }

  /** On the way to an answer that is refused, such as 999, lie others that the snips must not keep. */
  #enter(value: Json): string | null {
    const { field, count } = this.#property;
    const isGradual = field.type === 'text' || field.type === 'color';
    const waits =
      field.type === 'number' || (isGradual && (count > MOST_LIVE || 'findProblem' in field));
    this.#pending = waits ? { value } : null;
    return waits ? null : this.#write(value);
  }

  #write(value: Json): string | null {
    const problem = this.#property.write(value, `inspector ${this.#id} ${this.#gestures}`);
    this.#redraw();
    return problem;
  }

  #flush(): string | null {
    const pending = this.#pending;
    this.#pending = null;
    return pending && this.#write(pending.value);
  }

  #commit(): void {
    const problem = this.#flush();
    if (problem === null) return;
    this.#control.problem = problem;
    this.#isStuck = true;
  }

  #onInput(): void {
    this.#isStuck = this.#isTyped && this.#control.problem !== null;
    if (this.#isStuck) this.#pending = null;
  }

  /** The steps of a number's arrows are one gesture, and each click elsewhere is its own. */
  #onChange(): void {
    if (this.#isTyped) this.#commit();
    else this.settle();
  }

  #onFocusOut({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!(currentTarget as Element).contains(relatedTarget as Node | null)) this.settle();
  }
}
