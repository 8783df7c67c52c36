import { get, set } from 'idb-keyval';

/** A document that every subject is given alike. */
export interface Work {
  readonly kind: 'prose' | 'scheme' | 'boxes' | 'text-boxes' | 'edges' | 'mixed' | 'elbows';
  /** Lines or boxes. */
  readonly count: number;
  /** The file's name, which decides Mortise's mode. */
  readonly name?: string;
}

/** A box of a drawing. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Where a drawing's origin is at the start, in its canvas. */
export const ORIGIN = { x: 240, y: 90 };

/** A text of 50 bytes a line, or a Scheme program. */
export function textOf({ kind, count }: Work): string {
  const scheme = (line: number): string | undefined =>
    [
      `(define (step-${line} items)`,
      '  (cond [(null? items) "none"] ; the end',
      '        [else (let ([next (cdr items)])',
      `                (+ ${line} (length next)))]))`,
      '',
    ][line % 5];
  const prose = (line: number): string =>
    `${String(line).padStart(7, '0')} the quick brown fox jumps over a lazy dog`;
  return `${Array.from({ length: count }, (_, line) => (kind === 'scheme' ? scheme : prose)(line)).join('\n')}\n`;
}

/** Boxes in a square grid. */
export function boxesOf({ count }: Work): Box[] {
  const columns = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, index) => ({
    x: (index % columns) * 80,
    y: Math.floor(index / columns) * 60,
    width: 60,
    height: 40,
  }));
}

/** Keeps a peer's document in IndexedDB, as Mortise keeps its files. */
export function store(text: string): Promise<void> {
  return set('document', new TextEncoder().encode(text));
}

/** Reads what {@link store} kept. */
export async function load(): Promise<string> {
  return new TextDecoder().decode(await get<Uint8Array>('document'));
}

/** Offers the runner a page's subject. */
export function expose(subject: object): void {
  Object.assign(globalThis, { subject });
}
