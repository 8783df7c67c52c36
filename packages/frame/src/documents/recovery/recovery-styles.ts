import { css, type CSSResult } from 'lit';

/** The look of the recovery dialog. */
export const recoveryStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    --_width: 780px;
  }

  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 210px minmax(0, 1fr);
    gap: 10px;
    height: min(340px, 55dvh);

    > * {
      overflow: auto;
      border: 1px solid var(--_border);
      border-radius: 8px;
      background: var(--_background);
    }

    @media (width < 560px) {
      grid-template: fit-content(35%) minmax(0, 1fr) / minmax(0, 1fr);
    }
  }

  [role='option'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: 8px;
    align-items: center;
    margin: 4px;
    padding: 6px 8px;
    border-radius: 5px;
    -webkit-user-select: none;
    user-select: none;

    &[aria-selected='true'] {
      background: var(--_selection);
    }

    small {
      grid-column: 2;
      opacity: 0.8;
    }

    &.discarded span {
      text-decoration: line-through;
    }
  }

  /* The second click of a double click would select the word on a button that the first disabled. */
  button {
    -webkit-user-select: none;
    user-select: none;
  }

  .undo {
    position: sticky;
    top: -6px;
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    margin-block: -6px 6px;
    padding: 8px 12px;
    border-bottom: 1px solid var(--_border);
    background: var(--_raised);

    button {
      flex: none;
    }
  }

  [role='region'] {
    padding-block: 6px;

    p {
      padding: 4px 12px 8px;
    }

    hr {
      border: none;
      border-top: 1px dashed var(--_border);
    }
  }

  .line {
    display: grid;
    grid-template-columns: 4.5em 1.8em minmax(0, 1fr);
    font: var(--_text-font);
    font-size: 12px;
    white-space: pre-wrap;

    > :last-child {
      grid-area: 1 / 3;
      text-decoration: none;
    }

    &::before {
      grid-area: 1 / 2;
      text-align: center;
    }
  }

  .number {
    grid-area: 1 / 1;
    color: var(--_muted);
    text-align: end;
  }

  .added {
    background: light-dark(#1a9e4b1f, #3fd07524);

    &::before {
      content: '+' / '';
    }
  }

  .removed {
    background: color-mix(in srgb, var(--_danger) 13%, transparent);

    &::before {
      content: '−' / '';
    }
  }
`;
