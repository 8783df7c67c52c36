import { structuredPatch } from 'diff';
import {
  decodeText,
  Files,
  loadEncodings,
  phrase,
  type Application,
  type Wording,
} from 'mortise/core';
import {
  openGuarded,
  readIncoming,
  TextEditor,
  type Editor,
  type Recoverable,
  type Storable,
} from 'mortise/editor';
import { loadFrame } from './recovered-frame.js';

const MOST_LINES = 400;
const MOST_COLUMNS = 500;
const LARGEST_COMPARED = 32 * 1024 * 1024;
/** The difference is found in time that grows with the square of this. */
const MOST_CHANGED_LINES = 2000;

/** A line of the difference. `number` is its place in the recovered document. */
export interface PreviewLine {
  readonly kind: 'same' | 'added' | 'removed' | 'gap';
  readonly text: string;
  readonly number: number | null;
}

/** How recoverable work differs from its file. */
export interface Preview {
  /** Sentences that the user should read before deciding. */
  readonly remarks: readonly Wording[];
  readonly lines: readonly PreviewLine[];
}

/** Compares recoverable work with its saved file. A failure is a remark, never an error. */
export async function previewOf(app: Application, document: Recoverable): Promise<Preview> {
  let preview: Preview = {
    remarks: ['The page stopped twice while opening it, so it is not shown.'],
    lines: [],
  };
  await openGuarded(app, [document.id ?? document.label], async () => {
    preview = await look(app, document);
  });
  return preview;
}

async function look(app: Application, document: Recoverable): Promise<Preview> {
  const remarks: Wording[] = [];
  try {
    const { frame, editor, isWhole } = await loadFrame(app, document);
    // A look must leave no journal of its own.
    editor.markSaved();
    try {
      if (!isWhole) remarks.push('The record is damaged. Its earlier part can be recovered.');
      if (editor.takeSnapshot().size > LARGEST_COMPARED) {
        return { remarks: [...remarks, 'It is too large to compare.'], lines: [] };
      }
      const recovered = textOf(editor);
      const saved = await readSaved(editor, document, remarks);
      return { lines: compare(saved, recovered, remarks), remarks };
    } finally {
      frame.dispose();
    }
  } catch (error) {
    return { remarks: [...remarks, phrase`${error}`], lines: [] };
  }
}

function textOf(editor: Editor & Storable): string {
  if (editor.toOutline) return editor.toOutline();
  return editor instanceof TextEditor ? editor.getText() : decodeText(editor.toBytes()).text;
}

/** The editor reads the file, which may be in a format of its own. */
async function readSaved(
  editor: Editor & Storable,
  { file }: Recoverable,
  remarks: Wording[],
): Promise<string> {
  try {
    if (!file) return '';
    const { bytes, info } = await editor.app.get(Files).read(file.path);
    if (info.stamp !== file.stamp) remarks.push('The file has changed since this work began.');
    await loadEncodings({ bytes });
    (await readIncoming(editor, { bytes, path: file.path, isQuiet: true }))?.();
    return textOf(editor);
  } catch (error) {
    remarks.push(phrase`The saved file cannot be compared. ${error}`);
    return '';
  }
}

function compare(saved: string, recovered: string, remarks: Wording[]): PreviewLine[] {
  const ended = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);
  const options = { context: 2, maxEditLength: MOST_CHANGED_LINES };
  const patch = structuredPatch('', '', ended(saved), ended(recovered), '', '', options);
  if (!patch && saved) remarks.push('It differs in too many lines to compare. This is its start.');
  if (patch?.hunks.length === 0) remarks.push('No line differs from what is saved.');
  const start = (): string[] => recovered.split('\n', MOST_LINES + 1).map((line) => `+${line}`);

  const lines: PreviewLine[] = [];
  for (const hunk of patch?.hunks ?? [{ newStart: 1, lines: start() }]) {
    let number = hunk.newStart;
    if (lines.length > 0) lines.push({ kind: 'gap', text: '', number: null });
    for (const line of hunk.lines) {
      const kind = line.startsWith('+') ? 'added' : line.startsWith('-') ? 'removed' : 'same';
      const text = line.slice(1, MOST_COLUMNS) + (line.length > MOST_COLUMNS ? '…' : '');
      lines.push({ kind, text, number: kind === 'removed' ? null : number++ });
    }
  }
  if (lines.length > MOST_LINES)
    remarks.push(phrase`Only the first ${MOST_LINES} lines are shown.`);
  return lines.slice(0, MOST_LINES);
}
