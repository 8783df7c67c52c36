export { BackupAutosave } from './autosave/backup-autosave.js';
export { claimRecoverable, type Recoverable } from './autosave/recoverable.js';

export { MortiseElement } from './canvas/mortise-element.js';
export { TextCanvas } from './canvas/text-canvas.js';

export { KillRing } from './clipboard/kill-ring.js';
export type { TextSlice } from './clipboard/text-slice.js';
export { copyText, moveText, type Transfer } from './clipboard/transfer.js';

export { Coloring, highlightParens, type CloseParenOptions } from './coloring/coloring.js';
export { ParenMatcher } from './coloring/paren-matcher.js';
export { createTokenizer, type ParenSyntax } from './coloring/syntax-tokenizer.js';
export type { Lexeme, Token, Tokenizer } from './coloring/tokenizer.js';

export { TextKeymap } from './commands/text-keymap.js';

export type { EditOptions } from './editor/edit-path.js';
export type { Change, CloseRequest, Edit, EditorContent, EditOrigin } from './editor/edit.js';
export { Editor, type EditorOptions, type EditSequenceOptions } from './editor/editor.js';
export { Storable, type LoadOptions, type Snapshot } from './editor/storable.js';

export { CleverFormat } from './files/clever-format.js';
export { FileBacked, type FileOutcome, type FileRequest } from './files/file-backed.js';
export { FileKeymap } from './files/file-commands.js';
export type { FileVersion } from './files/file-link.js';
export { OpenDocuments } from './files/open-documents.js';

export { Autocompleting, completeWhileTyping } from './mixins/autocompleting.js';
export { Autowrap, wrapLines } from './mixins/autowrap.js';
export { Clickbacks, type Clickback } from './mixins/clickbacks.js';
export { ColumnGuide, guideColumn, showColumnGuide } from './mixins/column-guide.js';
export { Highlighting, type Highlight, type HighlightOptions } from './mixins/highlighting.js';
export { keyScheme, optionIsMeta } from './mixins/key-preferences.js';
export { EditorKeymap, Keymapped } from './mixins/keymapped.js';
export { LineNumbers, showLineNumbers } from './mixins/line-numbers.js';
export { Macros } from './mixins/macros.js';
export { Minimap, showMinimap } from './mixins/minimap.js';
export { MultipleCursors } from './mixins/multiple-cursors.js';
export { Returning } from './mixins/returning.js';

export { Moded } from './modes/moded.js';
export { Modes, type Mode, type ModeInstaller } from './modes/modes.js';

export type { SearchQuery } from './search/query.js';
export { SearchKeymap } from './search/search-keymap.js';
export { Searching, type FindOptions, type SearchStatus } from './search/searching.js';

export { StandardText } from './stacks.js';

export type { Style, StyleDelta } from './styles/style.js';
export { StyleList, type StyleDefinition } from './styles/style-list.js';
export { Styled, type StyleChange } from './styles/styled.js';

export type { AttributeRun, TextAttribute } from './text/attributes.js';
export type { TextChange } from './text/text-change.js';
export { TextEditor, type TextEditorOptions } from './text/text-editor.js';
export type { FormatConversion } from './text/text-format.js';
export type { TextPiece, TextRange } from './text/text-hooks.js';
export { streamText } from './text/text-stream.js';
export { wordBreakMap, type WordBreakMap, type WordBreakRequest } from './text/word-breaks.js';
