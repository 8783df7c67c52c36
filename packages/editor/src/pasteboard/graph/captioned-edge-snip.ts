import type { PlainData } from '../../snips/data-types.js';
import { CAPTION, EdgeSnip } from './edge-snip.js';

/** An edge that shows more than its label, such as `label [guard]`. The user still edits the label. */
export abstract class CaptionedEdgeSnip<Own extends PlainData<Own> = object> extends EdgeSnip<Own> {
  /** Hook: the text that lies across the edge. It may depend on the edge's data alone. */
  abstract get caption(): string;

  /** @internal */
  override get [CAPTION](): string {
    return this.caption;
  }
}
