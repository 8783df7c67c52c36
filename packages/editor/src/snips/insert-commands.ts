import { UploadPicker, type Command, type CommandTable } from 'mortise/core';
import type { Editor } from '../base/editor.js';
import { PICTURE_TYPES } from '../painting/pictures.js';
import { readImages } from './image-snip.js';
import { Kinds } from './kinds.js';
import type { Snip } from './snip.js';

/** The Insert menu's commands, for an editor that `insert` puts snips in. */
export function insertCommands<Target extends Editor>(
  insert: (editor: Target, snips: readonly Snip[]) => boolean,
): CommandTable<Target> {
  const isEnabled = (editor: Target): boolean => !editor.isLocked;
  const box = (label: string, usualKind: string): Command<Target> => ({
    label,
    isEnabled,
    run(owner, kind = usualKind) {
      const kinds = owner.app.get(Kinds);
      const editor = kinds.createEditor(kind);
      if (!editor) throw new Error(`No editor is registered for boxes of the kind "${kind}".`);
      const isDone = insert(owner, [kinds.createBox(editor)]);
      if (isDone) editor.focus();
      return isDone;
    },
  });
  return {
    'insert-text-box': box('Text Box', 'text'),
    'insert-pasteboard-box': box('Pasteboard Box', 'pasteboard'),
    'insert-image': {
      label: 'Image…',
      isEnabled,
      run(editor) {
        const { app } = editor;
        app.get(UploadPicker).choose({ accept: PICTURE_TYPES }, (files) => {
          app.track(readImages(files).then((images) => insert(editor, images)));
        });
      },
    },
  };
}
