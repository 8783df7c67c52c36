/**
 * Text and pasteboard editors, their mixins and snips, and the canvases that show them.
 * @module mortise/editor
 */

export { BackupAutosave } from './autosave/backup-autosave.js';
export { claimRecoverable, type Recoverable } from './autosave/recoverable.js';

export { MortiseElement } from './canvas/mortise-element.js';
export { PasteboardCanvas } from './canvas/pasteboard-canvas.js';
export { TextCanvas } from './canvas/text-canvas.js';

export { KillRing } from './clipboard/kill-ring.js';
export type { TextSlice } from './clipboard/text-slice.js';
export { copyText, moveText, type Transfer } from './clipboard/transfer.js';

export { Coloring, highlightParens, type CloseParenOptions } from './coloring/coloring.js';
export { ParenMatcher } from './coloring/paren-matcher.js';
export { createTokenizer, type ParenSyntax } from './coloring/syntax-tokenizer.js';
export type { Lexeme, Token, Tokenizer } from './coloring/tokenizer.js';

export { TextKeymap } from './commands/text-keymap.js';

export { ConsoleText } from './console/console-text.js';
export type { OutputKind } from './console/transcript.js';

export type { EditOptions } from './editor/edit-path.js';
export type { Change, CloseRequest, Edit, EditorContent, EditOrigin } from './editor/edit.js';
export { Editor, type EditorOptions, type EditSequenceOptions } from './editor/editor.js';
export type { Printout, PrintRun } from './editor/printout.js';
export { Storable, type LoadOptions, type Snapshot } from './editor/storable.js';

export { RichSaving } from './files/rich-saving.js';
export { FileBacked, type FileOutcome, type FileRequest } from './files/file-backed.js';
export { FileKeymap } from './files/file-commands.js';
export type { FileVersion } from './files/file-link.js';
export { OpenDocuments } from './files/open-documents.js';

export { Autocompleting, completeWhileTyping } from './mixins/autocompleting.js';
export { Autowrap, showWrapMarks, wrapLines } from './mixins/autowrap.js';
export { Clickbacks, type Clickback } from './mixins/clickbacks.js';
export { ColumnGuide, guideColumn, showColumnGuide } from './mixins/column-guide.js';
export { ErrorMarks } from './mixins/error-marks.js';
export { Highlighting, type Highlight, type HighlightOptions } from './mixins/highlighting.js';
export { keyScheme, optionIsMeta, userKeys } from './mixins/key-preferences.js';
export { EditorKeymap, Keymapped } from './mixins/keymapped.js';
export { LineNumbers, showLineNumbers } from './mixins/line-numbers.js';
export { Macros } from './mixins/macros.js';
export { Minimap, showMinimap } from './mixins/minimap.js';
export { MultipleCursors } from './mixins/multiple-cursors.js';
export { Returning } from './mixins/returning.js';
export { indentWithSpaces, TabStops, tabWidth } from './mixins/tab-stops.js';

export { defineCapability, type Capability } from './modes/capability.js';
export { Moded } from './modes/moded.js';
export { Modes, type Mode, type ModeInstaller } from './modes/modes.js';

export { exportPng, exportSvg, type ExportOptions } from './painting/export-picture.js';
export { measureLabel, paintLabel } from './painting/labels.js';
export type { Camera, Font, Ink, Painter } from './painting/painter.js';

export { Aligned, type Stretch } from './pasteboard/aligned.js';
export type { Depth, Insertion } from './pasteboard/board-edits.js';
export { PasteboardKeymap } from './pasteboard/commands/pasteboard-keymap.js';
export type { PasteboardChange } from './pasteboard/pasteboard-change.js';
export type { SnipEdit, SnipSelection } from './pasteboard/pasteboard-hooks.js';
export type { PasteboardView } from './pasteboard/pasteboard-view.js';
export { Pasteboard } from './pasteboard/pasteboard.js';
export { StandardPasteboard } from './pasteboard/standard-pasteboard.js';

export type { SearchQuery } from './search/query.js';
export { SearchKeymap } from './search/search-keymap.js';
export { Searching, type FindOptions, type SearchStatus } from './search/searching.js';

export { BoxEditors } from './snips/box-editors.js';
export { EditorSnip } from './snips/editor-snip.js';
export { Embedding, type SnipInText } from './snips/embedding.js';
export type { Point, Rect, Size } from './snips/geometry.js';
export { ImageSnip } from './snips/image-snip.js';
export { PlaceholderSnip } from './snips/placeholder-snip.js';
export { ShapeSnip, type ShapeData } from './snips/shape-snip.js';
export { SnipKinds } from './snips/snip-kinds.js';
export type { EmbeddedSize } from './snips/snip-runs.js';
export {
  Snip,
  type PlacedSnip,
  type SnipData,
  type SnipKind,
  type SnipOptions,
  type SnipPlace,
  type TextPlace,
} from './snips/snip.js';
export { StringSnip } from './snips/string-snip.js';

export { StandardText } from './standard-text.js';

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

export { createSnipTool } from './tools/built-in-tools.js';
export { showGrid, snapToGrid, snapToNeighbors } from './tools/snapping.js';
export type { Gesture, Pointer, Preview, Tool } from './tools/tool.js';
export type { Toolbox } from './tools/toolbox.js';

// Shared by the packages, and left out of the declarations that users get.

/** @internal */
export { forgive, openGuarded } from './autosave/opening-guard.js';
/** @internal */
export { connectRecoveryStore, RECOVERY_STORE } from './autosave/records.js';
/** @internal */
export { hasStrayJournals, UsesHotExit } from './autosave/recoverable.js';
/** @internal */
export {
  claimSessionDocument,
  listSessionJournals,
  type SessionDocument,
} from './autosave/session-documents.js';
/** @internal */
export { SessionMember } from './autosave/session-member.js';
/** @internal */
export { DocumentKindError } from './files/document-format.js';
/** @internal */
export { expectingFiles } from './files/expected-files.js';
/** @internal */
export { chosenModes } from './modes/moded.js';
/** @internal */
export { guardFocus } from './canvas/focus-guard.js';
