import { css, type CSSResult } from 'lit';

/** The look of the find bar. */
export const findBarStyles: CSSResult = /* @__PURE__ */ css`
  [role='search'] {
    display: grid;
    grid-template-columns: auto minmax(120px, 420px) minmax(max-content, 1fr);
    gap: 6px;
    align-items: center;
    padding: 7px 8px;
    border-top: 1px solid var(--_border);
    background: var(--_chrome);
  }

  .field,
  .actions {
    display: flex;
    gap: 2px;
    align-items: center;
  }

  .field {
    grid-column: 2;
    padding-inline-end: 3px;
    border: 1px solid var(--_border);
    border-radius: 6px;
    background: var(--_background);

    &:has(input:focus) {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }

    input[type='text'] {
      flex: 1;
      padding: 5px 9px;
      border: none;
      outline: none;
    }
  }

  button.option {
    justify-content: center;
    width: 26px;
    padding: 2px 0;
    font-size: 12px;
    font-weight: 600;

    &[aria-pressed='true'] {
      color: var(--_accent);
      background: var(--_selection);
    }
  }

  button[aria-expanded='true'] .icon {
    rotate: 90deg;
  }

  button:not(.plain) {
    margin-inline-end: 4px;
    padding: 4px 12px;
    white-space: nowrap;
  }

  [role='status'] {
    flex: 1;
    width: 0;
    padding-inline: 8px;
    overflow: hidden;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
    white-space: nowrap;

    &.failed {
      color: var(--_danger);
    }
  }
`;
