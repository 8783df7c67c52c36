import { Dialogs } from 'mortise/core';
import { FormatDoor, Storable } from 'mortise/editor';
import type { Frame } from '../../base/frame.js';
import { download } from './transfer.js';

/** Downloads a copy of a frame's document in a declared format, asking which unless it is named. */
export async function exportDocument(frame: Frame, formatName?: string): Promise<boolean> {
  const { app } = frame;
  const editor = frame.getActiveEditor()?.root;
  const door = app.get(FormatDoor);
  if (!door || !(editor instanceof Storable)) return false;
  const choices = door.listWritable(editor).map(({ name, label }) => ({ value: name, label }));
  const answer = formatName
    ? { format: formatName }
    : await app.get(Dialogs).askForm({
        title: app.translate`Export “${editor.label}”`,
        message: 'A copy is saved to this computer. The document keeps its own file.',
        fields: { format: { type: 'choice', label: 'Format', choices, value: choices[0]?.value } },
        action: 'Export',
      });
  if (!answer) return false;
  const copy = await door.export(editor, answer.format);
  if (copy) download(frame, copy.name, copy.bytes);
  return copy !== null;
}
