import { html, type TemplateResult } from 'lit';

const PATHS = {
  anchor: 'M8 5v9M8 2a1.5 1.5 0 100 3 1.5 1.5 0 000-3zM5.5 7.5h5M2.5 9.5a5.6 5.6 0 0011 0',
  check: 'M3.5 8.5l3 3 6-7',
  chevron: 'M6.5 4l4 4-4 4',
  close: 'M4.5 4.5l7 7m0-7l-7 7',
  down: 'M4 6.5l4 4 4-4',
  file: 'M4 1.75h5l3.5 3.5v9H4zM9 1.75v3.5h3.5',
  folder: 'M1.75 3.25h4.5l1.5 1.75h6.5v7.75H1.75z',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 015 0v2',
  maximize: 'M3.5 3.5h9v9h-9z',
  plus: 'M8 3.5v9M3.5 8h9',
  redo: 'M10.5 3l3 3-3 3M13.5 6h-7a3.5 3.5 0 000 7H9',
  save: 'M2.5 2.5H11l2.5 2.5v8.5h-11zM5 2.5v3h5v-3M5 13.5V9h6v4.5',
  search: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.5 10.5l3 3',
  undo: 'M5.5 3l-3 3 3 3M2.5 6h7a3.5 3.5 0 010 7H7',
  unlock: 'M3.5 7h9v6.5h-9zM5.5 7V4.5a2.5 2.5 0 014.8-1',
  up: 'M4 9.5l4-4 4 4',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.1',
  word: 'M1.5 11v2.5h13V11M7 5.5v5M5 5.75a2 2.25 0 100 4.5 2 2.25 0 000-4.5zM9.25 2.5v8M11.25 5.75a2 2.25 0 100 4.5 2 2.25 0 000-4.5z',
  wrap: 'M2.5 3.5h11M2.5 8H11a2.25 2.25 0 010 4.5H8M9.5 11L8 12.5 9.5 14M2.5 12.5H5',
};

/** The names of the framework's icons. */
export type IconName = keyof typeof PATHS;

/** A decorative icon in the colour of the text around it: by name, or from a path in a box of 16 by 16. */
export function icon(shape: IconName | (string & {})): TemplateResult {
  const isNamed = Object.hasOwn(PATHS, shape);
  return html`<svg
    class="icon ${isNamed ? shape : ''}"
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
    <path d=${isNamed ? PATHS[shape as IconName] : shape} />
  </svg>`;
}
