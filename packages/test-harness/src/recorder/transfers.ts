import type { Action, DroppedFile } from '../actions/actions.js';
import type { Place } from '../targets/aim.js';
import { describe, type Target } from '../targets/target.js';
import { nearestNamed } from './naming.js';
import { caretPlace, offsetIn } from './places.js';
import type { Line } from './script.js';
import { actionOf, type Tape } from './tape.js';

/** The most that one drop may add to a script. */
const mostBytes = 1_000_000;

const clipboardKeys = {
  cut: /^(Mod-x|Shift-Delete)$/,
  copy: /^(Mod-c|Mod-Insert)$/,
  paste: /^(Mod-(Shift-)?v|Shift-Insert)$/,
};

/** Records the clipboard and what is dropped from outside the page. */
export function recordTransfers(tape: Tape): void {
  const { finder, steps } = tape;
  let copied: string | null = null;
  let isOwnDrag = false;

  function add(line: Action & { name: keyof typeof clipboardKeys }): void {
    const last = actionOf(steps.at(-1));
    if (last?.name === 'keystroke' && clipboardKeys[line.name].test(last.args[0])) steps.pop();
    // The application did it for a button or a menu item, and will again.
    else if (tape.isInGesture()) return;
    tape.add({ line });
  }

  for (const name of ['cut', 'copy'] as const) {
    tape.on(name, (event, element) => {
      add({ name, args: [] });
      copied = selectedText(element);
      // An editor supplies its own text, which is there once the event has passed it.
      const read = (passed: Event): void => {
        if (passed !== event || !event.defaultPrevented) return;
        copied = event.clipboardData?.getData('text/plain') ?? null;
      };
      addEventListener(name, read, { once: true });
    });
  }

  tape.on('paste', ({ clipboardData }) => {
    const text = clipboardData?.getData('text/plain').replaceAll('\r\n', '\n') ?? '';
    // What the script has copied itself may hold more than text.
    if (text === copied) add({ name: 'paste', args: [] });
    else if (!text && clipboardData?.types.length) {
      tape.add({ line: { missed: 'the content of that paste, which is not text' } });
    } else add({ name: 'paste', args: [text] });
  });

  tape.on('dragstart', () => (isOwnDrag = true));
  tape.on('dragend', () => (isOwnDrag = false));
  tape.on('drop', ({ dataTransfer, clientX: x, clientY: y }, hit) => {
    const wasOwn = isOwnDrag;
    isOwnDrag = false;
    if (wasOwn) return;
    const files = [...(dataTransfer?.files ?? [])];
    const named = nearestNamed(finder, hit);
    if (!named || files.length === 0) {
      tape.add({ line: { missed: `a drop on ${describe(hit)}` } });
      return;
    }
    const { element, target } = named;
    const at = caretPlace(element, { x, y }) ?? offsetIn(element.getBoundingClientRect(), { x, y });
    tape.add({ line: dropLine(target, files, at) });
  });
}

function selectedText(element: Element): string {
  if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) {
    return element.value.slice(element.selectionStart ?? 0, element.selectionEnd ?? 0);
  }
  return getSelection()?.toString() ?? '';
}

async function dropLine(target: Target, files: File[], at: Place): Promise<Line> {
  const drop = `a drop of ${files.map(({ name }) => name).join(', ')}`;
  if (files.reduce((sum, { size }) => sum + size, 0) > mostBytes) {
    return { missed: `${drop}, which is over ${mostBytes / 1e6} MB` };
  }
  try {
    const read = await Promise.all(files.map(readFile));
    return { name: 'dropFile', args: [target, read.length > 1 ? read : (read[0] ?? []), { at }] };
  } catch {
    return { missed: `${drop}, which could not be read` };
  }
}

async function readFile(file: File): Promise<DroppedFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  return { name: file.name, content: /[\0\uFFFD]/.test(text) ? bytes : text };
}
