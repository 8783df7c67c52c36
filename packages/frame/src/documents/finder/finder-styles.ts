import { css, type CSSResult } from 'lit';

/** The height of a row in pixels, from which the list works out what is in view. */
export const ROW_HEIGHT = 28;
/** How many rows the list shows, at most. */
export const VISIBLE_ROWS = 10;

/** The look of the finder dialog. */
export const finderStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    --_width: 760px;
  }
  .browser {
    display: grid;
    grid-template-columns: 170px minmax(0, 1fr);
    gap: 14px;
  }
  .places {
    display: flex;
    flex-direction: column;
    gap: 2px;
    button {
      gap: 8px;
      padding: 6px 8px;
      text-align: start;
    }
    [aria-current='true'] {
      color: var(--_text);
      background: var(--_hover);
      font-weight: 500;
    }
    .first-action {
      margin-block-start: auto;
    }
  }
  .bar,
  .crumbs {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    align-items: center;
  }
  .bar {
    margin-block-end: 6px;
    button {
      padding: 4px 7px;
    }
  }
  .crumbs {
    flex: auto;
    color: var(--_muted);
    [aria-current='true'] {
      color: var(--_text);
      font-weight: 600;
    }
    .icon:dir(rtl) {
      scale: -1 1;
    }
  }
  .listing {
    position: relative;
    p {
      position: absolute;
      inset: 45% 0 auto;
      text-align: center;
      pointer-events: none;
    }
  }
  [role='listbox'] {
    height: min(${ROW_HEIGHT * VISIBLE_ROWS + 2}px, 40vh);
    overflow-y: auto;
    overflow-anchor: none;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
  }
  [role='option'] {
    display: flex;
    gap: 8px;
    align-items: center;
    height: ${ROW_HEIGHT}px;
    padding-inline: 10px;
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
    &:hover {
      background: var(--_hover);
    }
    &[aria-selected='true'] {
      background: var(--_selection);
      @media (forced-colors: active) {
        outline: 2px solid;
        outline-offset: -2px;
      }
    }
    &.folder .icon {
      color: var(--_accent);
    }
    bdi {
      overflow: hidden;
      margin-inline-end: auto;
      text-overflow: ellipsis;
    }
    span {
      flex: none;
      color: var(--_muted);
      font-size: 12px;
      text-align: end;
    }
    .date {
      min-width: 150px;
    }
  }
  .fields,
  label,
  .problem {
    display: flex;
    gap: 10px;
    align-items: center;
  }
  .fields {
    flex-wrap: wrap;
  }
  label {
    white-space: nowrap;
  }
  .name,
  .name input {
    flex: 1 1 200px;
    min-width: 0;
  }
  [role='alert'] {
    flex: 1;
    color: var(--_danger);
  }
  @media (width < 620px) {
    .browser {
      grid-template-columns: minmax(0, 1fr);
    }
    .places {
      flex-flow: row wrap;
    }
    .date {
      display: none;
    }
  }
`;
