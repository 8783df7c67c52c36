import { compose } from 'mortise/core';
import { Keymapped } from '../base/keymapped.js';
import { withKinds } from '../boxes/supply-kinds.js';
import { BackupAutosave } from '../documents/autosave/backup-autosave.js';
import { FileBacked } from '../documents/files/file-backed.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { Searching } from '../search/searching.js';

/** A pasteboard with the usual mixins. */
export class StandardPasteboard extends compose(
  withKinds(Pasteboard),
  Keymapped,
  FileBacked,
  BackupAutosave,
  Searching,
) {}
