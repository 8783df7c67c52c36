import { askText, type Clipping, type Command, type CommandTable } from 'mortise/core';
import { readImages } from '../snips/image-snip.js';
import { findEditorKind, pasteAsSnip } from '../snips/kinds.js';
import { textOf, type Snip } from '../snips/snip.js';
import type { TextEditor } from '../text/model/text-editor.js';
import type { Embedding, SnipInText } from './embedding.js';

type Target = TextEditor & Embedding;

/** The snip that is selected, or else next to the caret. */
function snipAtCaret(editor: Target): SnipInText | undefined {
  const { from, to } = editor.getSelection();
  if (to - from > 1) return undefined;
  return editor.getSnips(
    from < to ? { from, to } : { from: Math.max(0, from - 1), to: Math.min(editor.length, to + 1) },
  )[0];
}

/** Inserts snips in place of the selection, as one undo step. */
export function insertAll(editor: Target, snips: readonly Snip[]): boolean {
  return editor.editSequence(() =>
    snips.every((snip) =>
      editor.insertSnip(
        snip,
        findEditorKind(snip.editor)?.isFlowing === false ? { width: 'fill' } : {},
      ),
    ),
  );
}

function resizing(
  label: string,
  resize: (found: SnipInText) => Omit<SnipInText, 'snip' | 'position'>,
): Command<Target> {
  return {
    label,
    isEnabled: (editor) =>
      !editor.isLocked && (snipAtCaret(editor)?.snip.resizing ?? 'none') !== 'none',
    run(editor) {
      const found = snipAtCaret(editor);
      return found !== undefined && editor.resizeSnip(found.snip, resize(found));
    },
  };
}

function filling(label: string, side: 'width' | 'height'): Command<Target> {
  return {
    ...resizing(label, (found) => ({
      ...found,
      [side]: found[side] === 'fill' ? undefined : 'fill',
    })),
    isChecked: (editor) => snipAtCaret(editor)?.[side] === 'fill',
  };
}

function scaling(label: string, factor: number): Command<Target> {
  return resizing(label, ({ snip, ...size }) => {
    const scaled = (side: 'width' | 'height'): number | 'fill' => {
      const length = size[side] ?? snip.measure()[side];
      return length === 'fill' ? length : Math.max(16, Math.round(length * factor));
    };
    return { width: scaled('width'), height: scaled('height') };
  });
}

async function askForText({ app }: Target, snip: Snip, key: string): Promise<boolean> {
  const label = key.charAt(0).toUpperCase() + key.slice(1);
  const text = await askText(app, {
    title: 'Edit Item',
    label,
    value: textOf(snip),
    isLong: true,
  });
  return text !== null && snip.update({ [key]: text });
}

/** The commands for the snips in a text. */
export function embeddingCommands(): CommandTable<Target> {
  return {
    'edit-snip': {
      label: 'Edit Item',
      help: 'Go into the box at the caret, or change the text of the item there',
      isEnabled(editor) {
        const snip = snipAtCaret(editor)?.snip;
        return Boolean(snip && (snip.editor ?? (snip.textKey !== null && !editor.isLocked)));
      },
      run(editor) {
        const snip = snipAtCaret(editor)?.snip;
        snip?.editor?.focus();
        return snip?.textKey && !snip.editor ? askForText(editor, snip, snip.textKey) : true;
      },
    },
    'enlarge-snip': scaling('Larger', 1.25),
    'shrink-snip': scaling('Smaller', 0.8),
    'toggle-wide-snip': filling('As Wide as the Canvas', 'width'),
    'toggle-tall-snip': filling('As Tall as the Canvas', 'height'),
  };
}

/** Pastes images, or snips from a pasteboard. It gives `null` for a clipping that is text. */
export function pasteSnips(editor: Target, clipping: Clipping): boolean | Promise<boolean> | null {
  const pasted = pasteAsSnip(editor, clipping);
  if (pasted) return editor.insertSnip(pasted.snip, pasted);
  // Office programs offer a picture of the text that they copy.
  const images = clipping.text === '' ? (clipping.images ?? []) : [];
  return images.length > 0 ? readImages(images).then((snips) => insertAll(editor, snips)) : null;
}
