import { compose } from 'mortise/core';
import { Keymapped } from '../base/keymapped.js';
import { Pasteboard } from '../boxes/pasteboard.js';
import { BackupAutosave } from '../documents/autosave/backup-autosave.js';
import { FileBacked } from '../documents/files/file-backed.js';
import { Searching } from '../search/searching.js';

/** A pasteboard with the usual mixins. */
export class StandardPasteboard extends compose(
  Pasteboard,
  Keymapped,
  FileBacked,
  BackupAutosave,
  Searching,
) {}
