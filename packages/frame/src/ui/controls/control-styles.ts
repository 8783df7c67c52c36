import { css, type CSSResult } from 'lit';

/** The look of buttons, fields and focus rings, shared by all of the framework's elements. */
export const controlStyles: CSSResult = /* @__PURE__ */ css`
  * {
    box-sizing: border-box;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .icon {
    flex: none;
  }

  :dir(rtl).chevron {
    scale: -1 1;
  }

  button,
  input,
  textarea,
  select {
    color: inherit;
    font: inherit;
  }

  input,
  progress {
    accent-color: var(--_accent);
  }

  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  button {
    padding: 6px 14px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: none;
  }

  button:hover:enabled {
    background: var(--_hover);
  }

  button:disabled {
    opacity: 0.5;
  }

  button.default,
  button.default:hover:enabled {
    border-color: transparent;
    color: var(--_on-accent);
    background: var(--_accent);
    font-weight: 500;
    outline-offset: 2px;
  }

  button[aria-pressed='true']:not(.plain) {
    border-color: var(--_accent);
    background: var(--_selection);
  }

  button.destructive {
    color: var(--_danger);
  }

  button.plain {
    display: inline-flex;
    align-items: center;
    padding: 4px;
    border: none;
    color: var(--_muted);
  }

  input:not([type='checkbox'], [type='radio']),
  textarea,
  select {
    min-width: 0;
    padding: 6px 9px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);
  }
`;
