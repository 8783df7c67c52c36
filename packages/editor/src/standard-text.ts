import { compose } from 'mortise/core';
import { BackupAutosave } from './autosave/backup-autosave.js';
import { FileBacked } from './files/file-backed.js';
import { Autowrap } from './mixins/autowrap.js';
import { Highlighting } from './mixins/highlighting.js';
import { Keymapped } from './mixins/keymapped.js';
import { Macros } from './mixins/macros.js';
import { TabStops } from './mixins/tab-stops.js';
import { Searching } from './search/searching.js';
import { TextEditor } from './text/text-editor.js';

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
