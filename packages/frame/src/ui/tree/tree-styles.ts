import { css, type CSSResult } from 'lit';

/** The look of a tree. */
export const treeStyles: CSSResult = /* @__PURE__ */ css`
  :host {
    position: relative;
    display: block;
    height: 100%;
    min-height: 0;
    color: var(--_text);
    font: var(--_font);
  }

  /* Never as tall as its rows, which would all be in sight. */
  [role='tree'] {
    height: 100%;
    max-height: 100vh;
    overflow: hidden auto;
    overflow-anchor: none;
    outline: none;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .rows {
    position: relative;
  }

  [role='treeitem'] {
    position: absolute;
    inset-inline: 6px;
    display: flex;
    gap: 6px;
    align-items: center;
    box-sizing: border-box;
    height: var(--_row);
    padding-inline: min(60%, calc(var(--_depth) * 14px + 2px)) 8px;
    border-radius: 6px;

    &:hover {
      background: var(--_hover);
    }

    &[aria-selected='true'] {
      background: var(--_selection);

      /* Selected neighbours form one block. */
      &:has(+ [aria-selected='true']) {
        border-end-start-radius: 0;
        border-end-end-radius: 0;
      }

      & + [aria-selected='true'] {
        border-start-start-radius: 0;
        border-start-end-radius: 0;
      }
    }

    &.note {
      color: var(--_muted);
      font-style: italic;
    }

    &.failure,
    &.failure .icon {
      color: var(--_danger);
    }
  }

  :focus-visible .current,
  [role='tree']:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .icon {
    flex: none;
    color: var(--_muted);
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: 18px;
    height: 100%;
    margin-inline-end: -4px;

    .flat & {
      width: 2px;
    }
  }

  .chevron:dir(rtl) {
    scale: -1 1;
  }

  .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .empty {
    position: absolute;
    inset: 0 14px auto;
    margin: 0;
    color: var(--_muted);
    pointer-events: none;
  }

  @media (forced-colors: active) {
    [role='treeitem'][aria-selected='true'] {
      color: HighlightText;
      background: Highlight;
      forced-color-adjust: none;
      outline-color: CanvasText;

      .icon {
        color: inherit;
      }
    }
  }
`;
