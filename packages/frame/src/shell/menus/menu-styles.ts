import { css, type CSSResult } from 'lit';

/** The look of an open menu. */
export const popupStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    inset: auto;
    min-width: 220px;
    max-width: calc(100vw - 8px);
    max-height: calc(100dvh - 8px);
    margin: 0;
    padding: 5px;
    overflow-y: auto;
    border: 1px solid var(--_border);
    border-radius: 9px;
    outline: none !important;
    color: var(--_text);
    background: var(--_raised);
    box-shadow: 0 10px 32px light-dark(#1a20302b, #0009);
    font: var(--_font);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .item {
    display: grid;
    grid-template-columns: 22px minmax(0, 1fr) auto;
    align-items: center;
    padding: 5px 10px 5px 6px;
    border-radius: 5px;
    white-space: pre;
  }

  :host(:not([by-key])) u {
    text-decoration: none;
  }

  :dir(rtl).chevron {
    scale: -1 1;
  }

  .mark {
    display: flex;
  }

  .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .hint {
    display: flex;
    padding-inline-start: 32px;
    color: var(--_muted);
  }

  .item:is(:focus, [aria-expanded='true']) {
    outline: 1px solid transparent;
    outline-offset: -1px;
    color: var(--_on-accent);
    background: var(--_accent);

    .hint {
      color: inherit;
    }
  }

  .item[aria-disabled='true'] {
    color: var(--_muted);
    opacity: 0.65;

    &:focus {
      background: var(--_hover);
    }

    @media (forced-colors: active) {
      color: GrayText;
      opacity: 1;
    }
  }

  [role='separator'] {
    margin: 5px 6px;
    border-top: 1px solid var(--_border);
  }
`;

/** The look of the menu bar. */
export const barStyles: CSSResult = /* @__PURE__ */ css`
  [role='menubar'] {
    display: flex;
    flex-wrap: wrap;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  :host(:not([alt-held])) [role='menubar']:not(:has(:focus-visible)) u {
    text-decoration: none;
  }

  [role='menuitem'] {
    padding: 4px min(10px, 1.2cqw);
    border-radius: 5px;
    white-space: nowrap;

    &:is(:hover, [aria-expanded='true']) {
      background: var(--_hover);
    }
  }
`;
