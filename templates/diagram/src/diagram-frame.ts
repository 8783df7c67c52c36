import { StandardPasteboardFrame } from 'mortise/frame';
import { Diagram } from './diagram.js';

/** The window around a diagram, with its menus, its tools and its status line. */
export class DiagramFrame extends StandardPasteboardFrame {
  override createEditor(): Diagram {
    return new Diagram({ app: this.app });
  }
}
