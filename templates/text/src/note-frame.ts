import { StandardTextFrame } from 'mortise/frame';
import { Note } from './note.js';

/** The window around a note, with its menus and its status line. */
export class NoteFrame extends StandardTextFrame {
  override createEditor(): Note {
    return new Note({ app: this.app });
  }
}
