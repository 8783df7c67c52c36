import { EditorView } from '@codemirror/view';
import { expect } from 'chai';
import { decodeText, Files, type Application } from 'mortise/core';
import { TextEditor } from 'mortise/editor';
import { trailOf } from 'mortise/editor/diagram';
import { FrameGroup } from 'mortise/frame';
import { focused } from './running-demo.js';

/** What is true of the demo editor whenever it is at rest. */
export function demoInvariants(getApp: () => Application) {
  const frames = () => getApp().get(FrameGroup).frames;
  const active = () => getApp().get(FrameGroup).activeFrame;
  // Behind a dialog, the tester finds nothing unless it is told where to look.
  const tabs = (user) =>
    user
      .findAll({ role: 'tablist', name: 'Documents', within: document.body })
      .flatMap((list) => [...list.children]);

  return {
    "each canvas shows its editor's text and selection"() {
      for (const { canvas, editor } of frames()) {
        if (!(editor instanceof TextEditor)) continue;
        // Reading canvas.view would bring the view up to date, and hide a stale one.
        const view = EditorView.findFromDOM(canvas.shadowRoot.querySelector('.cm-editor'));
        expect(view.state.doc.toString()).to.equal(editor.getText());
        expect(view.state.selection.toJSON()).to.eql(editor.state.selection.toJSON());
        for (const line of view.contentDOM.querySelectorAll('.cm-line')) {
          expect(line.textContent).to.equal(
            editor.state.doc.lineAt(view.posAtDOM(line)).text.replaceAll('\uFFFC', ''),
          );
        }
      }
    },

    'the tabs show the labels, the modified flags and the frames in sight'(user) {
      if (active().role !== 'tabpanel') return;
      const shown = tabs(user).map((tab) => [
        tab.querySelector('.label').textContent,
        tab.hasAttribute('aria-description'),
        tab.ariaSelected === 'true',
      ]);
      expect(shown).to.have.deep.members(
        frames().map((frame) => [
          frame.editor.label,
          frame.editor.isModified,
          frame.checkVisibility(),
        ]),
      );
    },

    'the title shows the label and the modified flag'() {
      const { label, isModified } = active().editor;
      const title = `${isModified ? '• ' : ''}${label} – Mortise`;
      expect(document.title).to.equal(title.replace(/ +/g, ' ').trim());
    },

    async 'an unmodified editor equals its file'() {
      for (const { editor } of frames().filter(({ editor }) => !editor.isModified)) {
        // A sample counts as saved, and has no file.
        if (!editor.path && (editor.revision > 0 || !(editor instanceof TextEditor))) continue;
        const file = editor.path && (await getApp().get(Files).read(editor.path));
        expect([...editor.toBytes()]).to.eql(file ? [...file.bytes] : []);
        if (!(editor instanceof TextEditor) || editor.path?.endsWith('.mtext')) continue;
        expect(editor.getText()).to.equal(file ? decodeText(file.bytes, editor.format).text : '');
      }
    },

    'the editor with the caret is in its document, and keys go to no other'() {
      const { editor } = active();
      expect(editor.activeEditor.root).to.equal(editor);
      const shown = focused().getRootNode().host;
      if (!/canvas/.test(shown?.localName) || shown.editor.label === 'Console') return;
      // A sub-diagram is shown by the canvas of the drawing around it.
      const { activeEditor } = editor;
      const isLevel =
        trailOf(activeEditor).includes(shown.editor) && shown.view === activeEditor.view;
      expect(shown.editor === activeEditor || isLevel).to.equal(true);
    },

    'no file is open twice'() {
      const paths = [...new Set(frames().map(({ editor }) => editor))].flatMap(
        ({ path }) => path ?? [],
      );
      expect(paths).to.eql([...new Set(paths)]);
    },

    'the recent files are few and distinct'() {
      const paths = active().getRecentFiles();
      expect(paths).to.eql([...new Set(paths)].slice(0, 10));
    },

    'the active frame is in sight': () => active().checkVisibility(),

    'a menu is open only while the menus have the focus'(user) {
      const isOpen = user.findAll({ role: 'menu' }).length > 0;
      return !isOpen || /^menu/.test(focused().role);
    },

    'the focus is on something visible'() {
      return focused() !== document.body && focused().checkVisibility();
    },
  };
}
