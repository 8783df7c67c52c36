/**
 * Text and pasteboard editors, their mixins and snips, and the canvases that show them.
 * @module mortise/editor
 */

export type { EditOptions } from './base/edit-path.js';
export type { Change, CloseRequest, Edit, EditorContent, EditOrigin } from './base/edit.js';
export { Editor, type EditorOptions, type EditSequenceOptions } from './base/editor.js';
export { keyScheme, optionIsMeta, userKeys } from './base/key-preferences.js';
export { EditorKeymap, Keymapped } from './base/keymapped.js';
export type { Printout, PrintRun } from './base/printout.js';
export { Storable, type LoadOptions, type Snapshot } from './base/storable.js';
export type { TextRange } from './base/text-range.js';
export { MortiseElement } from './base/view/mortise-element.js';

export { BackupAutosave } from './documents/autosave/backup-autosave.js';
export { claimRecoverable, type Recoverable } from './documents/autosave/recoverable.js';
export {
  defineFormat,
  type FileFormat,
  type FormatCode,
  type FormatInput,
  type FormatOutput,
} from './documents/declared/file-format.js';
export { Formats } from './documents/declared/formats.js';
export { FileBacked, type FileOutcome, type FileRequest } from './documents/files/file-backed.js';
export { FileKeymap } from './documents/files/file-commands.js';
export type { FileVersion } from './documents/files/file-link.js';
export { OpenDocuments } from './documents/files/open-documents.js';

export type { Point, Rect, Size } from './painting/geometry.js';
export { measureLabel, paintLabel } from './painting/labels.js';
export type { TextPlace } from './painting/labels.js';
export type { Camera, Font, Ink, Painter } from './painting/painter.js';
export type { Style, StyleDelta } from './painting/style.js';

export { KillRing } from './snips/clipboard/kill-ring.js';
export type { TextSlice } from './snips/clipboard/slice.js';
export type { ExtendedData, HeldData, PlainData, SomeData } from './snips/data-types.js';
export { ImageSnip } from './snips/image-snip.js';
export { PlaceholderSnip } from './snips/placeholder-snip.js';
export { ShapeSnip, type ShapeData } from './snips/shape-snip.js';
export {
  Snip,
  type PlacedSnip,
  type SnipData,
  type SnipKind,
  type SnipOptions,
  type SnipPlace,
} from './snips/snip.js';
export { StringSnip } from './snips/string-snip.js';

export { Coloring, highlightParens, type CloseParenOptions } from './text/coloring/coloring.js';
export { ParenMatcher } from './text/coloring/paren-matcher.js';
export { createTokenizer, type ParenSyntax } from './text/coloring/syntax-tokenizer.js';
export type { Lexeme, Token, Tokenizer } from './text/coloring/tokenizer.js';
export { ConsoleText } from './text/console/console-text.js';
export type { OutputKind } from './text/console/transcript.js';
export { Autowrap, showWrapMarks, wrapLines } from './text/display/autowrap.js';
export { Clickbacks, type Clickback } from './text/display/clickbacks.js';
export { ColumnGuide, guideColumn, showColumnGuide } from './text/display/column-guide.js';
export { ErrorMarks } from './text/display/error-marks.js';
export {
  Highlighting,
  type Highlight,
  type HighlightOptions,
} from './text/display/highlighting.js';
export { LineNumbers, showLineNumbers } from './text/display/line-numbers.js';
export { Minimap, showMinimap } from './text/display/minimap.js';
export { Autocompleting, completeWhileTyping } from './text/editing/autocompleting.js';
export { Macros } from './text/editing/macros.js';
export { MultipleCursors } from './text/editing/multiple-cursors.js';
export { Returning } from './text/editing/returning.js';
export { indentWithSpaces, TabStops, tabWidth } from './text/editing/tab-stops.js';
export type { AttributeRun, TextAttribute } from './text/model/attributes.js';
export { TextKeymap } from './text/model/commands/text-keymap.js';
export type { TextChange } from './text/model/text-change.js';
export { TextEditor, type TextEditorOptions } from './text/model/text-editor.js';
export type { FormatConversion } from './text/model/text-format.js';
export type { TextPiece } from './text/model/text-hooks.js';
export { streamText } from './text/model/text-stream.js';
export { copyText, moveText, type Transfer } from './text/model/transfer.js';
export {
  wordBreakMap,
  type WordBreakMap,
  type WordBreakRequest,
} from './text/model/word-breaks.js';
export { defineCapability, type Capability } from './text/modes/capability.js';
export { Moded } from './text/modes/moded.js';
export { Modes, type Mode, type ModeInstaller } from './text/modes/modes.js';
export { RichSaving } from './text/styles/rich-saving.js';
export { StyleList, type StyleDefinition } from './text/styles/style-list.js';
export { Styled, type StyleChange } from './text/styles/styled.js';
export { TextCanvas } from './text/view/text-canvas.js';

export { Aligned, type Stretch } from './pasteboard/model/aligned.js';
export type { Depth, Insertion } from './pasteboard/model/board-edits.js';
export { PasteboardKeymap } from './pasteboard/model/commands/pasteboard-keymap.js';
export { exportSvg, type ExportOptions } from './pasteboard/model/export-picture.js';
export { exportPng } from './pasteboard/model/export-png.js';
export type { PasteboardChange } from './pasteboard/model/pasteboard-change.js';
export type { SnipEdit, SnipSelection } from './pasteboard/model/pasteboard-hooks.js';
export type { PasteboardView } from './pasteboard/model/pasteboard-view.js';
export { createSnipTool } from './pasteboard/model/tools/built-in-tools.js';
export { showGrid, snapToGrid, snapToNeighbors } from './pasteboard/model/tools/snapping.js';
export type { Gesture, Pointer, Preview, Tool } from './pasteboard/model/tools/tool.js';
export type { Toolbox } from './pasteboard/model/tools/toolbox.js';
export { PasteboardCanvas } from './pasteboard/view/pasteboard-canvas.js';

export { AcceptedKinds, PasteTarget } from './boxes/accepted-kinds.js';
export { BoxEditors, loadBoxEditors } from './boxes/box-editors.js';
export { DataHooks, type DataChange } from './boxes/data-hooks.js';
export { EditorSnip } from './boxes/editor-snip.js';
export { Embedding, type SnipInText } from './boxes/embedding.js';
export type { EmbeddedSize } from './boxes/model/snip-runs.js';
export { Pasteboard } from './boxes/pasteboard.js';
export { SnipKinds } from './boxes/snip-kinds.js';

export type { SearchQuery } from './search/query.js';
export { SearchKeymap } from './search/search-keymap.js';
export { Searching, type FindOptions, type SearchStatus } from './search/searching.js';

export { StandardPasteboard } from './stacks/standard-pasteboard.js';
export { StandardText } from './stacks/standard-text.js';

// Shared by the packages, and left out of the declarations that users get.

/** @internal */
export { forgive, openGuarded } from './documents/autosave/opening-guard.js';
/** @internal */
export { connectRecoveryStore, RECOVERY_STORE } from './documents/autosave/records.js';
/** @internal */
export { hasJournals, hasStrayJournals, UsesHotExit } from './documents/autosave/heads.js';
/** @internal */
export {
  claimSessionDocument,
  listSessionJournals,
  type SessionDocument,
} from './documents/autosave/session-documents.js';
/** @internal */
export { SessionMember } from './documents/autosave/session-member.js';
/** @internal */
export { DocumentKindError } from './documents/format/document-format.js';
/** @internal */
export { expectingFiles } from './documents/files/expected-files.js';
/** @internal */
export {
  FormatDoor,
  readIncoming,
  takeOutgoing,
  type FormatFilter,
} from './documents/files/format-door.js';
/** @internal */
export { listSelectedSnips, prepareUpdates } from './boxes/selected-snips.js';
/** @internal */
export { cssOfColor } from './painting/view/color-css.js';
/** @internal */
export { chosenModes } from './text/modes/moded.js';
/** @internal */
export { guardFocus } from './base/view/focus-guard.js';
/** @internal */
export { copiedWith } from './pasteboard/model/board-copies.js';
/** @internal */
export { measurePng } from './pasteboard/model/export-png.js';
