import { ShapeSnip, type Painter, type SnipPlace } from 'mortise/editor';
import { CaptionedEdgeSnip, EdgeSnip } from 'mortise/editor/graph';

/** An ellipse, with a pointer if the machine starts in it and a second ring if it may end there. */
export class State extends ShapeSnip<{ isInitial: boolean; isFinal: boolean }> {
  static override readonly kind = 'example:state';
  static override readonly defaults = {
    ...ShapeSnip.defaults,
    shape: 'ellipse',
    isInitial: false,
    isFinal: false,
  };

  override paint(painter: Painter, place: SnipPlace): void {
    super.paint(painter, place);
    const { x, y, width, height } = place;
    const { stroke, isInitial, isFinal } = this.data;
    const ring = { x: x + 5, y: y + 5, width: width - 10, height: height - 10 };
    const pointer = [-8, 0, 8].map((dy) => ({ x: x + (dy ? -7 : 7), y: y + height / 2 + dy }));
    if (isFinal && width > 10 && height > 10) painter.ellipse(ring, { stroke });
    if (isInitial) painter.polygon(pointer, { stroke, fill: 'stroke' });
  }

  override describe(): string {
    const { label, isInitial, isFinal } = this.data;
    return `State ${label}${isInitial ? ', initial' : ''}${isFinal ? ', final' : ''}`;
  }
}

/** An arrow whose label is the event that takes it, if its guard holds. */
export class Transition extends CaptionedEdgeSnip<{ guard: string }> {
  static override readonly kind = 'example:transition';
  static override readonly defaults = { ...EdgeSnip.defaults, guard: '' };

  get caption(): string {
    const { label, guard } = this.data;
    return guard ? `${label} [${guard}]`.trim() : label;
  }
}
