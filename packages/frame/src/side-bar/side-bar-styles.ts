import { css, type CSSResult } from 'lit';

/** The look of a side bar. */
export const sideBarStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    display: flex;
    min-width: 0;
    min-height: 0;
  }

  [part='side-bar'] {
    display: flex;
    flex: 1;
    min-width: 0;
    background: color-mix(in srgb, var(--_chrome) 45%, var(--_background));

    &.start {
      flex-direction: row-reverse;
    }

    &.below {
      flex-direction: column;
    }
  }

  section {
    display: grid;
    flex: 1;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: hidden;
  }

  .heading {
    display: flex;
    align-items: center;
    height: 36px;
    padding-inline: 14px 6px;
  }

  h2 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    font: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: default;
  }

  .content {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: auto;
  }

  [role='alert'] {
    margin: 4px 14px;
    color: var(--_danger);
    overflow-wrap: anywhere;

    button {
      display: block;
      margin-top: 8px;
      color: var(--_text);
    }
  }

  .edge {
    position: relative;
    z-index: 2;
    border-inline-start: 1px solid var(--_border);
    outline: none;
    cursor: col-resize;
    touch-action: none;

    &::after {
      content: '';
      position: absolute;
      inset: 0 -4px;
    }

    .below & {
      border-top: 1px solid var(--_border);
      cursor: row-resize;

      &::after {
        inset: -4px 48px -24px;
      }
    }

    &:is(:hover, :focus-visible) {
      border-color: var(--_accent);
      outline: 1px solid var(--_accent);
    }
  }
`;
