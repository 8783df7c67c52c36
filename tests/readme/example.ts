import { Application, compose } from 'mortise/core';
import { BackupAutosave, FileBacked, Keymapped, TextEditor, type TextPiece } from 'mortise/editor';
import { launch, StandardTextFrame } from 'mortise/frame';

class Note extends compose(TextEditor, Keymapped, FileBacked, BackupAutosave) {
  override afterInsert({ to }: TextPiece): void {
    if (to >= 2 && this.getText(to - 2, to) === '->') this.replace(to - 2, to, '→');
  }
}

class NoteFrame extends StandardTextFrame {
  override createEditor(): Note {
    return new Note({ app: this.app });
  }
}

await launch(new Application({ name: 'Notes' }), { frame: NoteFrame, into: document.body });
