import { compose } from 'mortise/core';
import { Keymapped } from '../base/keymapped.js';
import { BackupAutosave } from '../documents/autosave/backup-autosave.js';
import { FileBacked } from '../documents/files/file-backed.js';
import { Searching } from '../search/searching.js';
import { Autowrap } from '../text/display/autowrap.js';
import { Highlighting } from '../text/display/highlighting.js';
import { Macros } from '../text/editing/macros.js';
import { TabStops } from '../text/editing/tab-stops.js';
import { TextEditor } from '../text/model/text-editor.js';

/** A text editor with the usual mixins. */
export class StandardText extends compose(
  TextEditor,
  Keymapped,
  Highlighting,
  Autowrap,
  TabStops,
  FileBacked,
  BackupAutosave,
  Searching,
  Macros,
) {}
