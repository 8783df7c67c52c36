import { compose } from 'mortise/core';
import { BackupAutosave } from '../autosave/backup-autosave.js';
import { FileBacked } from '../files/file-backed.js';
import { Keymapped } from '../mixins/keymapped.js';
import { Searching } from '../search/searching.js';
import { Pasteboard } from './pasteboard.js';

/** A pasteboard with the usual mixins. */
export class StandardPasteboard extends compose(
  Pasteboard,
  Keymapped,
  FileBacked,
  BackupAutosave,
  Searching,
) {}
