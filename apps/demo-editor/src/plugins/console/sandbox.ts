import type { OutputKind } from 'mortise/editor';

/** A line for the console. An error in the program has its place, counted from 1; others have 0. */
export interface Report {
  readonly kind: OutputKind;
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const KINDS: readonly OutputKind[] = ['output', 'value', 'error', 'note'];

/**
 * Evaluates JavaScript in a worker, so that it can be stopped. The worker belongs to a frame with
 * no origin and no network, so that it reaches neither this page nor its storage.
 */
export class Sandbox {
  readonly #frame: HTMLIFrameElement;
  readonly #port: MessagePort;

  constructor(page: Document, onReport: (report: Report) => void) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    // Whatever comes back may be the program's own work.
    port1.onmessage = ({ data }: MessageEvent<unknown>) => {
      const { kind, text, line, column } = Object(data) as Record<string, unknown>;
      const place = (value: unknown): number => (Number.isInteger(value) ? (value as number) : 0);
      if (typeof text !== 'string') return;
      onReport({
        kind: KINDS.find((known) => known === kind) ?? 'output',
        text,
        line: place(line),
        column: place(column),
      });
    };
    const frame = (this.#frame = page.createElement('iframe'));
    frame.hidden = true;
    // Vite would add its own script to a file that ends in .html.
    frame.src = new URL('./sandbox.htm?no-inline', import.meta.url).href;
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(null, '*', [port2]), {
      once: true,
    });
    page.body.append(frame);
  }

  evaluate(request: { readonly code: string; readonly isProgram: boolean }): void {
    this.#port.postMessage(request);
  }

  dispose(): void {
    this.#port.close();
    this.#frame.remove();
  }
}
