import { compose } from 'mortise/core';
import { BackupAutosave } from './autosave/backup-autosave.js';
import { FileBacked } from './files/file-backed.js';
import { Keymapped } from './mixins/keymapped.js';
import { TextEditor } from './text/text-editor.js';

/** A text editor with the usual mixins. */
export class StandardText extends compose(TextEditor, Keymapped, FileBacked, BackupAutosave) {}
