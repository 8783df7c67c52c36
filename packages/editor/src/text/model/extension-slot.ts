import type { Extension } from '@codemirror/state';
import type { Removal } from 'mortise/core';
import type { TextEditor } from './text-editor.js';

/** Makes a function that gives a text an extension in place of the one that it gave last. */
export function extensionSlot(editor: TextEditor): (extension: Extension | null) => void {
  let current: { extension: Extension; remove: Removal } | null = null;
  return (extension) => {
    if (extension === (current?.extension ?? null)) return;
    current?.remove();
    current = extension && { extension, remove: editor.addExtension(extension) };
  };
}
