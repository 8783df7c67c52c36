import { html, type TemplateResult } from 'lit';

const PATHS = {
  check: 'M3.5 8.5l3 3 6-7',
  chevron: 'M6.5 4l4 4-4 4',
  down: 'M4 6.5l4 4 4-4',
  up: 'M4 9.5l4-4 4 4',
  close: 'M4.5 4.5l7 7m0-7l-7 7',
  file: 'M4 1.75h5l3.5 3.5v9H4zM9 1.75v3.5h3.5',
  folder: 'M1.75 3.25h4.5l1.5 1.75h6.5v7.75H1.75z',
  plus: 'M8 3.5v9M3.5 8h9',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.1',
};

/** A small decorative icon in the colour of the text around it. */
export function icon(name: keyof typeof PATHS): TemplateResult {
  return pathIcon(PATHS[name]);
}

/** Like {@link icon}, from an SVG path in a box of 16 by 16. */
export function pathIcon(path: string): TemplateResult {
  return html`<svg
    class="icon"
    aria-hidden="true"
    width="16"
    height="16"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    stroke-width="1.4"
    stroke-linecap="round"
    stroke-linejoin="round"
  >
    <path d=${path} />
  </svg>`;
}
