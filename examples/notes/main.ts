import { Application, compose } from 'mortise/core';
import { BackupAutosave, FileBacked, Keymapped, Searching, TextEditor } from 'mortise/editor';
import {
  BasicFrame,
  EditorFrame,
  FileFrame,
  Frame,
  launch,
  Recovering,
  Searchable,
  StandardMenus,
} from 'mortise/frame';

class Note extends compose(TextEditor, Keymapped, FileBacked, BackupAutosave, Searching) {}

class NoteFrame extends compose(
  Frame,
  BasicFrame,
  StandardMenus,
  EditorFrame,
  FileFrame,
  Recovering,
  Searchable,
) {
  override createEditor(): Note {
    return new Note({ app: this.app });
  }
}

await launch(new Application({ name: 'Notes' }), { frame: NoteFrame, into: document.body });
