import { UploadPicker, type Command } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import { PICTURE_TYPES } from '../painting/pictures.js';
import { accepts, offering } from './acceptance.js';
import { ImageSnip, readImages } from './image-snip.js';
import { Kinds } from './kinds.js';
import type { Snip } from './snip.js';

/** Gives an editor the Insert menu's commands, which put snips in with `insert`. */
export function addInsertCommands(
  owner: Editor,
  insert: (snips: readonly Snip[]) => boolean,
): void {
  const { app, commands } = owner;
  const isEnabled = (): boolean => !owner.isLocked;
  const insertBox = (kind: string): boolean => {
    const kinds = app.get(Kinds);
    const editor = kinds.createEditor(kind);
    if (!editor) throw new Error(`No editor is registered for boxes of the kind "${kind}".`);
    const isDone = insert([kinds.createBox(editor)]);
    if (isDone) editor.focus();
    return isDone;
  };
  const box = (label: string, usualKind: string): Command<Editor> => ({
    label,
    isEnabled,
    run(_owner, kind = usualKind) {
      const loading = app.get(Kinds).loadEditor(kind);
      return loading ? loading.then(() => insertBox(kind)) : insertBox(kind);
    },
  });
  const takesBoxes = (): boolean => accepts(owner, app.get(Kinds).boxKind);
  commands.add(offering('insert-text-box', takesBoxes, box('Text Box', 'text')));
  commands.add(offering('insert-pasteboard-box', takesBoxes, box('Pasteboard Box', 'pasteboard')));
  commands.add(
    offering('insert-image', () => accepts(owner, ImageSnip), {
      label: 'Image…',
      isEnabled,
      run() {
        app.get(UploadPicker).choose({ accept: PICTURE_TYPES }, (files) => {
          app.track(readImages(files).then(insert));
        });
      },
    }),
  );
}
