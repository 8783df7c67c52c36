import type { Editor } from '../base/editor.js';
import type { Storable } from '../base/storable.js';
import { inflate, type Size } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import { Pasteboard } from '../pasteboard/model/pasteboard.js';
import { Snip, type SnipData, type SnipOptions, type SnipPlace } from '../snips/snip.js';
import { TextEditor } from '../text/model/text-editor.js';
import { paintBoxedBoard } from './model/paint-boxed-board.js';
import { plainTextOf } from './model/snip-runs.js';
import { layOutText, paintText } from './model/text-layout.js';

/** The data of an {@link EditorSnip}. */
export type BoxData = { readonly hasBorder: boolean };

/** The border, which is inside the snip's bounds. */
const BOX_BORDER = 1;
/** A text box on a pasteboard grows with its text up to this height, and then scrolls. */
const TALLEST = 1200;

/** A box: a text or a pasteboard inside another. */
export class EditorSnip extends Snip<BoxData> {
  static override readonly kind: string = 'mortise:box';
  static override readonly defaults: SnipData = { hasBorder: true };

  declare readonly editor: Editor & Storable;

  constructor(options: Partial<BoxData> & SnipOptions & { readonly editor: Editor & Storable }) {
    const editor: unknown = (options as SnipOptions | undefined)?.editor;
    if (!(editor instanceof TextEditor || editor instanceof Pasteboard)) {
      throw new TypeError('A box needs a text or a pasteboard as its editor.');
    }
    super(options);
    const { translate } = editor.app;
    if (editor.label === translate`Untitled`)
      editor.label = editor instanceof TextEditor ? translate`Text box` : translate`Pasteboard box`;
  }

  measure(): Size {
    return this.fit(
      this.editor instanceof TextEditor ? { width: 260, height: 0 } : { width: 400, height: 260 },
    );
  }

  override fit(size: Size): Size {
    const { editor } = this;
    const width = Math.max(size.width, 48);
    const needed =
      editor instanceof TextEditor
        ? {
            width: 0,
            height: layOutText(editor, { width: width - 2 * BOX_BORDER, height: TALLEST }).height,
          }
        : (editor as Pasteboard).getMinimumSize();
    return {
      width: Math.max(width, needed.width + 2 * BOX_BORDER),
      height: Math.max(size.height, 32, needed.height + 2 * BOX_BORDER),
    };
  }

  paint(painter: Painter, place: SnipPlace): void {
    const { editor } = this;
    if (this.data.hasBorder) {
      painter.rectangle(inflate(place, -BOX_BORDER / 2), { fill: 'default', stroke: 'border' }, 6);
    }
    const inside = inflate(place, -BOX_BORDER);
    if (editor instanceof TextEditor) paintText(painter, editor, inside);
    else paintBoxedBoard(painter, editor as Pasteboard, inside);
  }

  override describe(): string {
    const { editor } = this;
    if (editor instanceof TextEditor) {
      const start = plainTextOf(editor, { from: 0, to: Math.min(editor.length, 120) });
      return start === '' ? editor.label : `${editor.label}: ${start}`;
    }
    const { snipCount } = editor as Pasteboard;
    const { translate } = editor.app;
    return snipCount === 1
      ? translate`${editor.label} with 1 item`
      : translate`${editor.label} with ${snipCount} items`;
  }

  override toText(): string {
    const { editor } = this;
    if (editor instanceof TextEditor) return plainTextOf(editor);
    return (editor as Pasteboard).snips.flatMap((snip) => snip.toText() || []).join('\n');
  }
}
