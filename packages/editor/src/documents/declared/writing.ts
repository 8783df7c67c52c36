import { checkFileSize, phrase, UserError, whileBusy } from 'mortise/core';
import { traitsOf } from '../files/file-traits.js';
import { withDraft, type Document } from './drafts.js';
import type { FileFormat } from './file-format.js';
import { loadCode } from './format-code.js';

/** One revision of a document, in a format. */
export interface Written {
  readonly bytes: Uint8Array;
  readonly revision: number;
  /** What the bytes lack, in the application's language. */
  readonly loss: string | null;
}

/** Writes the document as it is at the call, however long the format takes. */
export function writeCopy(editor: Document, format: FileFormat): Promise<Written> {
  const { app, revision, label: name } = editor;
  const { parts } = editor.takeSnapshot();
  const { kept } = traitsOf(editor);
  return whileBusy(app, async () => {
    const code = await loadCode(app, format);
    return withDraft(editor, { format, parts }, async (copy) => {
      try {
        const loss = code.findLoss?.(copy);
        const content: unknown = await code.write?.(copy, {
          kept: kept?.format === format.name ? structuredClone(kept.data) : undefined,
        });
        const bytes = bytesOf(content);
        checkFileSize({ name, size: bytes.length });
        return { bytes, revision, loss: loss ? app.translate(loss) : null };
      } catch (cause) {
        throw explained(cause, editor, format);
      }
    });
  });
}

/** What a format would leave out of the document, in the application's language. */
export async function findLoss(editor: Document, format: FileFormat): Promise<string | null> {
  const code = await loadCode(editor.app, format);
  try {
    const loss = code.findLoss?.(editor);
    return loss ? editor.app.translate(loss) : null;
  } catch (cause) {
    throw explained(cause, editor, format);
  }
}

function explained(cause: unknown, { app }: Document, format: FileFormat): UserError {
  if (cause instanceof UserError) return cause;
  const label = app.translate(format.label);
  return new UserError(phrase`It cannot be written in the format “${label}”. ${cause}`, { cause });
}

function bytesOf(content: unknown): Uint8Array {
  if (content instanceof Uint8Array) return content;
  if (typeof content !== 'string') {
    throw new TypeError('Its write gave neither a string nor a Uint8Array.');
  }
  // The encoder would replace it without a word.
  if (/\p{Surrogate}/u.test(content)) {
    throw new UserError('It has half of a character, which UTF-8 cannot hold.');
  }
  return new TextEncoder().encode(content);
}
