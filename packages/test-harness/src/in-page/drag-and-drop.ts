import { elementAt } from '../dom/tree.js';
import type { DropInput } from '../input/driver.js';
import { fire, travelling } from './events.js';

/** One HTML drag, from an element or from outside the page. */
export class Drag {
  readonly data = new DataTransfer();
  readonly #source: Element | null;
  #over: Element | null = null;
  #accepted = false;

  constructor(source: Element | null) {
    this.#source = source;
    // A DataTransfer made by a script ignores writes to these.
    Object.defineProperties(this.data, {
      effectAllowed: { value: source ? 'uninitialized' : 'all', writable: true },
      dropEffect: { value: 'none', writable: true },
    });
  }

  /** Resolves to whether the source lets the drag begin. */
  start(init: MouseEventInit): Promise<boolean> {
    return this.#tell(this.#source, 'dragstart', init);
  }

  async moveTo(hit: Element, init: MouseEventInit): Promise<void> {
    await this.#tell(this.#source, 'drag', init);
    if (hit !== this.#over) {
      await this.#tell(hit, 'dragenter', { ...init, relatedTarget: this.#over });
      await this.#tell(this.#over, 'dragleave', { ...init, relatedTarget: hit });
      this.#over = hit;
    }
    this.data.dropEffect = /^(link)?move$/i.test(this.data.effectAllowed) ? 'move' : 'copy';
    const cancelled = !(await this.#tell(hit, 'dragover', init));
    const effect: string = this.data.dropEffect;
    this.#accepted = cancelled ? effect !== 'none' : hit.matches(':read-write');
  }

  async release(init: MouseEventInit): Promise<void> {
    if (!this.#accepted) this.data.dropEffect = 'none';
    await this.#tell(this.#over, this.#accepted ? 'drop' : 'dragleave', init);
    await this.#tell(this.#source, 'dragend', init);
  }

  async #tell(target: Element | null, type: string, init: MouseEventInit): Promise<boolean> {
    const event = new DragEvent(type, { ...travelling, ...init, dataTransfer: this.data });
    return !target || fire(target, event);
  }
}

/** Drags files in from outside the page and drops them. */
export async function dropFiles({ x, y, files }: DropInput): Promise<void> {
  const drag = new Drag(null);
  for (const { name, bytes } of files) {
    drag.data.items.add(new File([new Uint8Array(bytes)], name, { type: typeOf(name) }));
  }
  const init = { clientX: x, clientY: y };
  // Entering often shows a drop zone, which the second move then meets.
  for (let move = 0; move < 2; move++) {
    await drag.moveTo(elementAt({ x, y }) ?? document.documentElement, init);
  }
  await drag.release(init);
}

/** Browsers tell a file's type by its extension. */
function typeOf(name: string): string {
  const extension = name.toLowerCase().split('.').at(-1) ?? '';
  if (/^(png|gif|webp|jpeg)$/.test(extension)) return `image/${extension}`;
  const others = new Map(
    Object.entries({
      jpg: 'image/jpeg',
      svg: 'image/svg+xml',
      txt: 'text/plain',
      json: 'application/json',
    }),
  );
  return others.get(extension) ?? '';
}
