import { css, type CSSResult } from 'lit';

/** The look of the inspector, on top of that of fields. */
export const inspectorStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: block;
    padding: 0 14px 14px;
    overflow: hidden auto;
  }

  p {
    margin: 0;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }

  .subject {
    margin-bottom: 12px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 226px), 1fr));
    gap: 10px 24px;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: none;

    &:disabled {
      opacity: 0.6;
    }
  }

  .field {
    column-gap: 8px;

    &:is(.text, .buttons) {
      row-gap: 4px;
    }

    &.beside {
      grid-template-columns: minmax(0, 1fr) auto auto;

      .options {
        grid-column: 3;
      }
    }

    &.choice {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.4fr);
    }
  }

  label,
  .label,
  .mixed {
    font-size: 12px;
    overflow-wrap: anywhere;
    cursor: default;
  }

  .mixed {
    color: var(--_muted);
    font-style: italic;
  }

  .controls :is(select, textarea, [type='text']) {
    width: 100%;
  }

  .controls :is(select, textarea, input:not([type='checkbox'])) {
    padding: 4px 8px;
  }

  textarea {
    height: calc(2lh + 10px);
  }

  .list {
    display: grid;
    grid-column: 1 / -1;
    gap: 6px;

    .add {
      display: flex;
      gap: 4px;
      align-items: center;
      justify-self: start;
      padding: 3px 10px 3px 6px;
      font-size: 12px;
    }

    > [role='alert'] {
      color: var(--_danger);
    }
  }

  .item {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 6px;
    align-items: end;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--_border);

    > div:not(:has(.switch)) {
      flex: 1 1 96px;
      min-width: 0;
    }

    .field:not(.switch) {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 4px;

      :is(input, select) {
        width: 100%;
        height: 28px;
      }
    }

    .switch {
      display: flex;
      flex-direction: row-reverse;
      gap: 4px;
    }

    label {
      color: var(--_muted);
    }

    /* The first item's labels serve the eye for all. */
    & + & .field:not(.switch) label {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      height: 1px;
      overflow: hidden;
    }
  }

  .moves {
    display: flex;
    margin-inline-start: auto;

    button.plain {
      padding: 4px 2px;

      @media (pointer: coarse) {
        padding: 10px;
      }
    }

    [aria-disabled='true'] {
      opacity: 0.35;
    }
  }

  .options {
    display: flex;
    grid-column: 1 / -1;
    align-items: start;

    /* Ten swatches fit a bar of the usual width. */
    &.color {
      margin-inline: -3px -11px;
    }
  }

  [role='radiogroup'] {
    display: flex;
    flex-wrap: wrap;

    .choice & {
      gap: 2px;
      padding: 2px;
      border-radius: 8px;
      background: var(--_hover);
    }
  }

  [role='radio'],
  .well {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 25px;
    height: 25px;
    padding: 0;
    border: none;
    border-radius: 50%;

    .color & {
      width: 24px;
      height: 24px;
    }

    .choice & {
      width: 28px;
      border-radius: 6px;
    }

    @media (pointer: coarse) {
      min-width: 36px;
      min-height: 36px;
    }
  }

  .choice [role='radio'][aria-checked='true'] {
    color: var(--_accent);
    background: var(--_raised);
    box-shadow: 0 0 0 1px var(--_border);
  }

  .color [aria-checked='true'],
  .well.chosen {
    box-shadow: inset 0 0 0 1.5px var(--_muted);
  }

  .swatch {
    width: 72%;
    height: 72%;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_text) 28%, transparent);
    forced-color-adjust: none;
  }

  /* It follows the theme, and so shows both of its ends. */
  .swatch.automatic {
    background: linear-gradient(135deg, #fff 50%, #222 50%);
  }

  .swatch.none {
    background: linear-gradient(135deg, transparent 45%, var(--_danger) 45% 55%, transparent 55%);
  }

  .well {
    .swatch {
      background: conic-gradient(#f66, #fc5, #6d8, #5cf, #a8f, #f66);
    }

    input {
      position: absolute;
      width: 100%;
      height: 100%;
      opacity: 0;
    }

    &:has(:focus-visible) {
      outline: 2px solid var(--_accent);
    }
  }

  .color [role='radio']:focus-visible {
    outline-offset: 0;
  }

  @media (forced-colors: active) {
    [role='radio'][aria-checked='true'],
    .well.chosen {
      border: 2px solid Highlight;
    }
  }
`;
