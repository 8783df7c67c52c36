export { BackupAutosave } from './autosave/backup-autosave.js';
export { claimRecoverable, type Recoverable } from './autosave/recoverable.js';

export { MortiseElement } from './canvas/mortise-element.js';
export { TextCanvas } from './canvas/text-canvas.js';

export type { EditOptions } from './editor/edit-path.js';
export type { Change, CloseRequest, Edit, EditorContent, EditOrigin } from './editor/edit.js';
export { Editor, type EditorOptions, type EditSequenceOptions } from './editor/editor.js';
export { Storable, type LoadOptions, type Snapshot } from './editor/storable.js';

export { FileBacked, type FileOutcome, type FileRequest } from './files/file-backed.js';
export { FileKeymap } from './files/file-commands.js';
export type { FileVersion } from './files/file-link.js';
export { OpenDocuments } from './files/open-documents.js';
export { EditorKeymap, Keymapped } from './mixins/keymapped.js';

export { StandardText } from './stacks.js';

export type { AttributeRun, TextAttribute } from './text/attributes.js';
export type { TextChange } from './text/text-change.js';
export { TextEditor, type TextEditorOptions } from './text/text-editor.js';
export type { FormatConversion } from './text/text-format.js';
export type { TextPiece, TextRange } from './text/text-hooks.js';
