import type { EditorState } from '@codemirror/state';

/** Whether a text is in a language of code, whose lines run from left to right whatever they say. */
export function isCode(state: EditorState): boolean {
  return (
    state.languageDataAt<{ line?: string }>('commentTokens', 0).some(({ line }) => line) ||
    state.languageDataAt('indentOnInput', 0).length > 0
  );
}
