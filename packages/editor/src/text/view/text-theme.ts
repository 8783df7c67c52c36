import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

const SELECTION = '> .cm-scroller > .cm-selectionLayer .cm-selectionBackground';

/** Dresses CodeMirror in the theme's colours, which follow light and dark without reconfiguring. */
export const textTheme: Extension = /* @__PURE__ */ EditorView.theme({
  '&': { height: '100%', color: 'var(--_text)', backgroundColor: 'var(--_background)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--_text-font)', fontVariantLigatures: 'none', overflow: 'auto' },
  '.cm-content': { padding: 'var(--_text-padding-down, 10px) 0', cursor: 'var(--_busy, auto)' },
  '.cm-line': { padding: '0 var(--_text-padding-across, 14px)' },
  '.cm-cursor, .cm-dropCursor': { borderLeft: '2px solid var(--_accent)', marginLeft: '-1px' },
  '&.mortise-overwriting > .cm-scroller > .cm-cursorLayer .cm-cursor': {
    width: '1ch',
    marginLeft: '0',
    borderLeft: 'none',
    backgroundColor: 'color-mix(in srgb, var(--_accent) 45%, transparent)',
  },
  [`& ${SELECTION}`]: { background: 'var(--_hover)' },
  [`&.cm-focused ${SELECTION}`]: { background: 'var(--_selection)' },
  '.cm-activeLine': { backgroundColor: 'color-mix(in srgb, var(--_text) 4%, transparent)' },
  '.cm-gutters': { color: 'var(--_muted)', backgroundColor: 'var(--_background)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 2px 0 16px', minWidth: '36px' },
  '.cm-activeLineGutter': { color: 'var(--_text)', backgroundColor: 'transparent' },
  '.mortise-hit': { borderRadius: '2px', backgroundColor: 'light-dark(#ffd43b66, #e0b42a40)' },
  '.mortise-current-hit': {
    backgroundColor: 'light-dark(#ffa94d88, #ff9a3d66)',
    outline: '1px solid light-dark(#d9730d, #ffad66)',
  },
  '.cm-specialChar': { color: 'var(--_danger)' },
  '.cm-panels': { color: 'var(--_text)', backgroundColor: 'var(--_chrome)' },
  '.cm-tooltip': { backgroundColor: 'var(--_raised)', border: '1px solid var(--_border)' },
});
