import { css, type CSSResult } from 'lit';

/** Resolves each public `--mortise-*` property, or its default, into a short private name. */
export const theme: CSSResult = /* @__PURE__ */ css`
  :host {
    --_background: var(--mortise-background, light-dark(#ffffff, #1c1e23));
    --_chrome: var(--mortise-chrome, light-dark(#eef0f4, #131418));
    --_raised: var(--mortise-raised, light-dark(#ffffff, #282b32));
    --_text: var(--mortise-text, light-dark(#1d2129, #e3e5ea));
    --_muted: var(--mortise-muted, light-dark(#5b6372, #9ca3b1));
    --_border: var(--mortise-border, light-dark(#dcdfe6, #353942));
    --_accent: var(--mortise-accent, light-dark(#2b5fd9, #85abff));
    --_on-accent: var(--mortise-on-accent, light-dark(#ffffff, #101726));
    --_danger: var(--mortise-danger, light-dark(#bd2a2a, #ff9089));
    --_selection: var(--mortise-selection, color-mix(in srgb, var(--_accent) 24%, transparent));
    --_hover: color-mix(in srgb, var(--_text) 8%, transparent);
    --_font: var(--mortise-font, 13px/1.4 system-ui, 'Segoe UI', Inter, sans-serif);
    --_text-font: var(
      --mortise-text-font,
      14px/1.6 ui-monospace,
      'JetBrains Mono',
      'Cascadia Mono',
      Menlo,
      Consolas,
      monospace
    );
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;
