// This file loads with `field-control.ts`, and imports only types.
import type { CSSResult } from 'lit';
import type * as Basics from './field-basics.js';

/** The look of labelled fields. */
export const createFieldStyles = ({ css }: typeof Basics): CSSResult => css`
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 3px 16px;
    align-items: center;

    &.text,
    &.font {
      grid-template-columns: minmax(0, 1fr);
      row-gap: 6px;
    }

    > p {
      grid-column: 1 / -1;
      font-size: 12px;
    }

    [role='alert'] {
      color: var(--_danger);
    }
  }

  .controls {
    display: flex;
    gap: 8px;
    align-items: center;

    > :is(textarea, [type='text']) {
      flex: 1;
      resize: vertical;
    }

    [type='number'] {
      width: 80px;
    }

    [type='checkbox'] {
      width: 17px;
      height: 17px;
      margin: 4px 0;
    }

    input[type='color'] {
      width: 44px;
      height: 28px;
      padding: 1px 3px;
    }

    button {
      padding: 3px 10px;
    }
  }

  .sample {
    max-height: 140px;
    padding: 12px;
    overflow: hidden;
    border-radius: 6px;
    background: var(--_hover);
    font: var(--_text-font);
  }
`;
