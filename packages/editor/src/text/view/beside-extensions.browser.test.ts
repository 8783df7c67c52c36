import { unifiedMergeView } from '@codemirror/merge';
import { Annotation, Prec, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, WidgetType } from '@codemirror/view';
import { expect } from 'chai';
import { hosts } from '../../testing/extension-hosts.js';
import { useNativeUser, user } from '../../testing/native-user.js';

useNativeUser();

for (const [name, host] of Object.entries(hosts)) {
  it(`a dispatch from an update listener takes effect at once, with its annotations, in ${name}`, async () => {
    const note = Annotation.define();
    const lastNote = StateField.define({
      create: () => null,
      update: (last, made) => made.annotation(note) ?? last,
    });
    const seen = [];
    const answer = EditorView.updateListener.of(({ view }) => {
      if (view.state.doc.toString() !== 'a') return;
      view.dispatch({ changes: { from: 1, insert: 'b' }, annotations: note.of('answer') });
      seen.push([view.state.doc.toString(), view.state.field(lastNote)]);
    });
    const { views, remove } = host([lastNote, answer], '');
    views[0].focus();
    await user.type('a');
    expect(seen).to.eql([['ab', 'answer']]);
    for (const { contentDOM } of views) expect(contentDOM.textContent).to.equal('ab');
    remove();
  });
}

describe('a shortcut that an extension binds too', () => {
  function show(isHandled) {
    const ran = [];
    const run = () => ran.push('extension') > 0 && isHandled;
    const shown = hosts['one canvas'](Prec.low(keymap.of([{ key: 'Mod-a', run }])), 'abc');
    shown.views[0].focus();
    return {
      editor: shown.editor,
      ran,
      isSelected: () => !shown.editor.state.selection.main.empty,
    };
  }

  for (const isHandled of [true, false]) {
    it(`goes to the extension, and to a stock command ${isHandled ? 'no longer' : 'if it declines'}`, async () => {
      const { ran, isSelected } = show(isHandled);
      await user.keystroke('Mod-a');
      expect([ran, isSelected()]).to.eql([['extension'], !isHandled]);
    });
  }

  it("goes first to a command that the application's author has bound", async () => {
    const { editor, ran } = show(true);
    editor.commands.add({ mine: { run: () => void ran.push('author') } });
    editor.keymap.bind('Mod-a', 'mine');
    await user.keystroke('Mod-a');
    expect(ran).to.eql(['author']);
  });
});

describe('a widget that keeps its element', () => {
  it('works in each canvas, and in one that has been shown again', async () => {
    const merge = unifiedMergeView({ original: 'a\nb\nc\nd\ne' });
    const { editor, canvases } = hosts['two canvases'](merge, 'A\nb\nc\nd\nE');
    for (const canvas of canvases) canvas.style.height = '250px';
    await user.click({ role: 'button', name: 'Reject', index: 3 });
    expect(editor.getText()).to.equal('A\nb\nc\nd\ne');
    document.body.replaceChildren();
    document.body.append(canvases[0]);
    await user.click({ role: 'button', name: 'Reject' });
    expect(editor.getText()).to.equal('a\nb\nc\nd\ne');
  });

  it('is copied for a second canvas if it cannot draw again', () => {
    const element = Object.assign(document.createElement('b'), { textContent: '!' });
    class Given extends WidgetType {
      toDOM() {
        return element;
      }
    }
    const decorations = Decoration.set(Decoration.widget({ widget: new Given() }).range(0));
    const { views } = hosts['two canvases'](EditorView.decorations.of(decorations), 'a');
    expect(views.map(({ contentDOM }) => contentDOM.textContent)).to.eql(['!a', '!a']);
  });
});

it('a view that has closed ignores a late effect, but tells of an edit that it cannot make', () => {
  const { editor, canvases, views } = hosts['one canvas']([], 'a');
  canvases[0].remove();
  editor.insert('b');
  views[0].dispatch({ effects: StateEffect.define().of(null) });
  expect(() => views[0].dispatch({ changes: { from: 0, insert: 'c' } })).to.throw('outdated');
  expect(editor.getText()).to.equal('ba');
});
