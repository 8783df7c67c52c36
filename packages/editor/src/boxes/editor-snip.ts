import { Editor } from '../base/editor.js';
import type { Storable } from '../base/storable.js';
import { inflate, type Size } from '../painting/geometry.js';
import type { Painter } from '../painting/painter.js';
import type { EditorKind } from '../snips/editor-kind.js';
import { findEditorKind } from '../snips/kinds.js';
import { Snip, type SnipData, type SnipOptions, type SnipPlace } from '../snips/snip.js';
import { supplyKinds } from './supply-kinds.js';

/** The data of an {@link EditorSnip}. */
export type BoxData = { readonly hasBorder: boolean };

/** The border, which is inside the snip's bounds. */
const BOX_BORDER = 1;

/** A box: a text or a pasteboard inside another. */
export class EditorSnip extends Snip<BoxData> {
  static override readonly kind: string = 'mortise:box';
  static override readonly defaults: SnipData = { hasBorder: true };

  declare readonly editor: Editor & Storable;

  constructor(options: Partial<BoxData> & SnipOptions & { readonly editor: Editor & Storable }) {
    supplyKinds();
    const { label } = kindOf((options as SnipOptions | undefined)?.editor);
    super(options);
    const { editor } = this;
    const { translate } = editor.app;
    if (editor.label === translate`Untitled`) editor.label = translate(label);
  }

  measure(): Size {
    return this.fit(kindOf(this.editor).usualSize);
  }

  override fit(size: Size): Size {
    const width = Math.max(size.width, 48);
    const needed = kindOf(this.editor).measure(this.editor, width - 2 * BOX_BORDER);
    return {
      width: Math.max(width, needed.width + 2 * BOX_BORDER),
      height: Math.max(size.height, 32, needed.height + 2 * BOX_BORDER),
    };
  }

  paint(painter: Painter, place: SnipPlace): void {
    if (this.data.hasBorder) {
      painter.rectangle(inflate(place, -BOX_BORDER / 2), { fill: 'default', stroke: 'border' }, 6);
    }
    kindOf(this.editor).paint(painter, this.editor, inflate(place, -BOX_BORDER));
  }

  override describe(): string {
    return kindOf(this.editor).describe(this.editor);
  }

  override toText(): string {
    return kindOf(this.editor).toText(this.editor);
  }
}

function kindOf(editor: unknown): EditorKind {
  const kind = editor instanceof Editor && findEditorKind(editor);
  if (!kind) throw new TypeError('A box needs a text or a pasteboard as its editor.');
  return kind;
}
