import { StandardText, type TextPiece } from 'mortise/editor';

/** The document: a text with undo, search, files and autosave, which turns `->` into an arrow. */
export class Note extends StandardText {
  override afterInsert(piece: TextPiece): void {
    super.afterInsert(piece);
    const { text, to } = piece;
    if (text === '>' && to >= 2 && this.getText(to - 2, to) === '->') this.replace(to - 2, to, '→');
  }
}
