import { EditorView } from '@codemirror/view';
import { expect } from 'chai';
import { basicSetup } from 'codemirror';
import { Keymapped, TextCanvas, TextEditor } from 'mortise/editor';
import { useNativeUser, user } from '../../testing/native-user.js';

const KeyedText = Keymapped(TextEditor);

useNativeUser();

function show(editor) {
  const canvas = document.body.appendChild(new TextCanvas({ editor }));
  canvas.style.height = '200px';
  canvas.focus();
  return canvas;
}

const shown = (canvas) =>
  [...canvas.shadowRoot.querySelectorAll('.cm-line')].map((line) => line.textContent).join('\n');

describe('a text canvas', () => {
  it('can be written in HTML once it is defined', () => {
    document.body.innerHTML = '<mortise-text-canvas></mortise-text-canvas>';
    expect(TextCanvas.define()).to.equal('mortise-text-canvas');
    const [canvas] = document.body.children;
    canvas.editor = new TextEditor({ text: 'a' });
    expect(shown(canvas)).to.equal('a');
  });

  it('stays in step with another on the same editor, with one history', async () => {
    const editor = new KeyedText();
    const [first, second] = [show(editor), show(editor)];
    await user.type('one\n');
    await user.click({ role: 'textbox', index: 0 });
    await user.type('two');
    expect([shown(first), shown(second)]).to.eql(['one\ntwo', 'one\ntwo']);
    second.remove();
    await user.keystroke('Mod-z Mod-z');
    document.body.append(second);
    expect([shown(first), shown(second)]).to.eql(['one', 'one']);
  });

  it('scrolls only the canvas in use', async () => {
    const editor = new KeyedText({ text: 'line\n'.repeat(500) });
    const [idle, used] = [show(editor), show(editor)];
    await user.keystroke('Mod-End');
    await user.waitFor(() => used.view.scrollDOM.scrollTop > 1000);
    expect(idle.view.scrollDOM.scrollTop).to.equal(0);
  });

  it('repaints once for an edit sequence', () => {
    const editor = new TextEditor();
    let repaints = 0;
    editor.addExtension(EditorView.updateListener.of((update) => (repaints += update.docChanged)));
    const canvas = show(editor);
    editor.editSequence(() => {
      for (const letter of 'abc') editor.insert(letter);
      expect(shown(canvas)).to.equal('');
    });
    expect([repaints, shown(canvas)]).to.eql([1, 'abc']);
  });

  it('loses no key that is typed while a sequence is open', async () => {
    const editor = new TextEditor({ text: '-' });
    editor.setSelection(1);
    const canvas = show(editor);
    editor.beginEditSequence();
    editor.insert('program', 0);
    await user.type('user');
    editor.endEditSequence();
    expect(shown(canvas)).to.equal('program-user');
  });

  it('takes edits made from inside a view update', async () => {
    const editor = new TextEditor();
    editor.addExtension(
      EditorView.updateListener.of(({ view, docChanged }) => {
        if (!docChanged || view.state.doc.length !== 1) return;
        view.dispatch({ changes: { from: 0, insert: '<' } });
        editor.insert('>', editor.length);
      }),
    );
    const canvases = [show(editor), show(editor)];
    await user.type('x');
    expect(canvases.map(shown)).to.eql(['<x>', '<x>']);
  });

  it('shows nothing of vetoed or locked input', async () => {
    const editor = new TextEditor();
    editor.canInsert = ({ text }) => !/\d/.test(text);
    const canvas = show(editor);
    await user.type('a1b');
    await user.paste('c2');
    editor.lock();
    await user.type('d');
    await user.keystroke('Backspace');
    expect([editor.getText(), shown(canvas)]).to.eql(['ab', 'ab']);
  });

  it('undoes a composition as one step', async () => {
    const editor = new KeyedText();
    show(editor);
    await user.compose('に', 'にほ', '日本');
    expect(editor.getText()).to.equal('日本');
    await user.keystroke('Mod-z');
    expect([editor.getText(), editor.isModified]).to.eql(['', false]);
  });

  it("works with CodeMirror's basicSetup, still on the document's history", async () => {
    const editor = new KeyedText();
    editor.addExtension(basicSetup);
    show(editor);
    await user.type('(a');
    expect(editor.getText()).to.equal('(a)');
    await user.keystroke('Mod-z Mod-z');
    expect([editor.getText(), editor.isModified]).to.eql(['', false]);
  });

  it('shows a loaded text under its label, and reports the focus', async () => {
    const editor = new TextEditor({ text: 'old' });
    const canvas = show(editor);
    editor.loadText('new');
    editor.label = 'Letter';
    await user.type('a ');
    expect([user.find({ role: 'textbox', name: 'Letter' }).textContent, editor.hasFocus]).to.eql([
      'a new',
      true,
    ]);
    canvas.remove();
    expect(editor.hasFocus).to.equal(false);
  });

  it('keeps its styles when it moves to another document', () => {
    const canvas = show(new TextEditor({ text: 'x' }));
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.contentDocument.body.append(canvas);
    const styleOf = (element) => frame.contentWindow.getComputedStyle(element);
    const displays = [styleOf(canvas).display, styleOf(canvas.view.scrollDOM).display];
    // A removed iframe disconnects nothing, and Chromium reports what still observes it at every frame.
    canvas.remove();
    expect(displays).to.eql(['block', 'flex']);
  });
});
