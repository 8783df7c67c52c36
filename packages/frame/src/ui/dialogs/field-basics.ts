// What `field-control.ts` needs of the first load. It is handed over and not imported, so that a form
// can load its controls while the entry is suspended at a top-level await of that form.
export { css, html, noChange, nothing } from 'lit';
export { live } from 'lit/directives/live.js';
export { FONT_SIZES, isFont } from 'mortise/core';
export { fontCss, USUAL_FONT } from '../controls/fonts.js';
