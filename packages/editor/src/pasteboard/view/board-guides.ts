import { lineColor } from '../../painting/colors.js';
import { toScreen } from '../model/camera.js';
import type { Preview } from '../model/tools/tool.js';
import type { Framing } from './board-scene.js';

/** The lines that show what a drag has snapped to. Each is a stretched pixel, so that none is ever painted. */
export class BoardGuides {
  readonly element: HTMLElement = document.createElement('div');

  constructor() {
    this.element.className = 'guides';
  }

  draw(preview: Preview | null, { camera, theme }: Framing): void {
    const { element } = this;
    if (!preview) return element.firstChild ? element.replaceChildren() : undefined;
    const { guides = [] } = preview;
    while (element.childElementCount < guides.length) {
      element.appendChild(document.createElement('i')).style.background =
        lineColor('red', theme) ?? '';
    }
    for (const [index, { style }] of [...(element.children as Iterable<HTMLElement>)].entries()) {
      const [from, to] = guides[index]?.map((point) => toScreen(camera, point)) ?? [];
      if (!from || !to) style.transform = 'translate(-9px, -9px)';
      else {
        const [x, y] = [to.x - from.x, to.y - from.y];
        style.transform = `translate(${Math.round(from.x)}px, ${Math.round(from.y)}px) rotate(${Math.atan2(y, x)}rad) scaleX(${Math.hypot(x, y)})`;
      }
    }
  }
}
