import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { isColor, type Application, type Json } from 'mortise/core';
import { cssOfColor } from 'mortise/editor';
import { COLOR_LABELS } from '../shell/menus/standard-entries.js';
import { keepFocus, stepIndex } from '../ui/controls/focus.js';
import { icon } from '../ui/controls/icons.js';
import { isSame } from './properties.js';

/** A value with a picture. */
export interface Option {
  readonly value: Json;
  readonly label: string;
  readonly icon?: unknown;
}

/** A radio group of pictures. A click leaves the focus in the document. */
export function renderOptions(group: {
  readonly app: Application;
  readonly labelledBy: string;
  readonly describedBy: string;
  readonly options: readonly Option[];
  readonly value: Json | undefined;
  /** `isStep` marks a choice on the way to another, by an arrow key. */
  choose(value: Json, isStep: boolean): void;
}): TemplateResult {
  const { app, options } = group;
  const checked = options.findIndex(({ value }) => isSame(value, group.value));
  const step = (event: KeyboardEvent, from: number): void => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const { length } = options;
    const to =
      stepIndex(event, from, { length, axis: 'row' }) ??
      stepIndex(event, from, { length, axis: 'column' });
    const option = to === null ? undefined : options[to];
    if (to === null || !option) return;
    event.preventDefault();
    (event.currentTarget as Element).parentElement?.querySelectorAll('button')[to]?.focus();
    group.choose(option.value, true);
  };
  return html`<div
    role="radiogroup"
    aria-labelledby=${group.labelledBy}
    aria-describedby=${group.describedBy || nothing}
    @mousedown=${keepFocus}
  >
    ${options.map(
      ({ value, label, icon: face }, index) =>
        html`<button
          role="radio"
          aria-label=${app.translate(label)}
          title=${app.translate(label)}
          aria-checked=${index === checked}
          tabindex=${index === Math.max(0, checked) ? 0 : -1}
          @click=${() => group.choose(value, false)}
          @keydown=${(event: KeyboardEvent) => step(event, index)}
        >
          ${typeof face === 'string' ? icon(face) : face}
        </button>`,
    )}
  </div>`;
}

/** The painter's own colours, after the value that stands for none of them. */
export function listSwatches(use: 'line' | 'fill', automatic: Json): Option[] {
  const swatch = (color: string): TemplateResult =>
    html`<span class="swatch" style=${styleMap({ background: cssOfColor(color, use) })}></span>`;
  const none = { value: 'none', label: 'None', icon: html`<span class="swatch none"></span>` };
  return [
    // A property that can be `null` holds colours of its own sort.
    ...(use === 'fill' && automatic !== null ? [none] : []),
    { value: automatic, label: 'Automatic', icon: html`<span class="swatch automatic"></span>` },
    ...Object.entries(COLOR_LABELS).map(([value, label]) => ({
      value,
      label,
      icon: swatch(value),
    })),
  ];
}

/** The browser's picker, for any other colour. */
export function renderColorWell(well: {
  readonly app: Application;
  readonly label: string;
  readonly value: Json | undefined;
  pick(color: string): void;
}): TemplateResult {
  const { translate } = well.app;
  const own = isColor(well.value) ? well.value : null;
  return html`<span class="well ${own ? 'chosen' : ''}">
    <span class="swatch" style=${styleMap({ background: own })}></span>
    <input
      type="color"
      aria-label=${translate`${translate(well.label)}: another colour`}
      title=${translate`Another colour`}
      .value=${live(own?.toLowerCase() ?? '#808080')}
      @input=${({ target }: Event) => well.pick((target as HTMLInputElement).value)}
    />
  </span>`;
}
