import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** The look of each type of token. `--mortise-token-<type>` sets its colour. */
export const tokenTheme: Extension = /* @__PURE__ */ EditorView.theme({
  '.mortise-token-comment': { color: 'var(--mortise-token-comment, light-dark(#687180, #8c94a3))' },
  '.mortise-token-keyword': { color: 'var(--mortise-token-keyword, light-dark(#8040c4, #c9a2ff))' },
  '.mortise-token-string': { color: 'var(--mortise-token-string, light-dark(#1d7a3e, #8fd6a4))' },
  '.mortise-token-constant': {
    color: 'var(--mortise-token-constant, light-dark(#ad5400, #ffb878))',
  },
  '.mortise-token-name': { color: 'var(--mortise-token-name, light-dark(#2b5fd9, #85abff))' },
  '.mortise-token-type': { color: 'var(--mortise-token-type, light-dark(#0b7285, #6fd0dd))' },
  '.mortise-token-parenthesis': { color: 'var(--mortise-token-parenthesis, var(--_muted))' },
  '.mortise-token-error': { color: 'var(--mortise-token-error, var(--_danger))' },
  '.mortise-token-heading': {
    color: 'var(--mortise-token-heading, var(--_accent))',
    fontWeight: 'bold',
  },
  '.mortise-token-strong': { fontWeight: 'bold' },
  '.mortise-token-emphasis': { fontStyle: 'italic' },
  '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--_selection)' },
});
