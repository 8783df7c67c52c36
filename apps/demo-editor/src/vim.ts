import { Facet, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Vim, vim } from '@replit/codemirror-vim';
import type { TextEditor } from 'mortise/editor';
import { FrameGroup } from 'mortise/frame';

const owner = Facet.define<TextEditor>();

const ACCENT = 'var(--mortise-accent, light-dark(#2b5fd9, #85abff))';

const theme = EditorView.theme({
  '&.cm-focused .cm-fat-cursor': { background: `color-mix(in srgb, ${ACCENT} 45%, transparent)` },
  '&:not(.cm-focused) .cm-cursorLayer .cm-fat-cursor': { outlineColor: ACCENT },
  '.cm-panels-bottom': { borderTop: '1px solid color-mix(in srgb, currentColor 15%, transparent)' },
  '.cm-vim-panel': { padding: '3px 10px', font: 'inherit' },
  '.cm-vim-panel input': { color: 'inherit', font: 'inherit' },
});

function save(editor: TextEditor): boolean | Promise<boolean> {
  return editor.commands.run('save-file');
}

function close(editor: TextEditor): Promise<boolean> | undefined {
  return editor.app.get(FrameGroup).activeFrame?.close();
}

function defineEx(name: string, prefix: string, run: (editor: TextEditor) => unknown): void {
  Vim.defineEx(name, prefix, ({ cm6 }: { cm6: EditorView }) => {
    const [editor] = cm6.state.facet(owner);
    editor?.app.track(Promise.resolve(editor).then(run));
  });
}

defineEx('write', 'w', save);
defineEx('quit', 'q', close);
defineEx('wq', 'wq', async (editor) => (await save(editor)) && close(editor));

/** Vim for one text, where `:w` saves it and `:q` closes it. */
export function vimFor(editor: TextEditor): Extension {
  return [vim({ status: true }), owner.of(editor), theme];
}
