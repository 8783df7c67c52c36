import { expect } from 'chai';
import { Application, compose } from 'mortise/core';
import {
  Keymapped,
  Pasteboard,
  PasteboardCanvas,
  StringSnip,
  Styled,
  TextCanvas,
  TextEditor,
} from 'mortise/editor';
import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

const driver = nativeDriver();
let user, app, starts;
const countStart = () => starts++;

beforeEach(() => {
  user = createTester({ driver });
  app = new Application({ name: 'A' });
  starts = 0;
  document.addEventListener('compositionstart', countStart);
});
afterEach(() => {
  document.removeEventListener('compositionstart', countStart);
  document.body.replaceChildren();
  user.dispose();
});

class Arrows extends compose(TextEditor, Keymapped, Styled) {
  afterInsert({ to }) {
    if (to >= 2 && this.getText(to - 2, to) === '->') this.replace(to - 2, to, '→');
  }
}

function show(editor, Canvas = TextCanvas) {
  const canvas = document.body.appendChild(new Canvas({ editor }));
  canvas.style.height = '300px';
  canvas.focus();
  return editor;
}

async function draft(...texts) {
  for (const text of texts) {
    await driver.send([{ type: 'compose', text }]);
    await user.idle();
  }
}

async function commit(text) {
  await driver.send([{ type: 'commit', text }]);
  await user.idle();
}

describe('a hook that edits', () => {
  it('leaves a draft alone, and has its way with the result, in one undo step', async () => {
    const editor = show(new Arrows({ app }));
    await draft('あ', 'あ-', 'あ->');
    expect(editor.getText()).to.equal('あ->');
    await commit('亜->');
    await user.type('b');
    expect([editor.getText(), starts]).to.eql(['亜→b', 1]);
    await user.keystroke('Mod-z');
    expect([editor.getText(), editor.isModified]).to.eql(['', false]);
    await user.keystroke('Mod-Shift-z');
    expect(editor.getText()).to.equal('亜→b');
  });

  it('has its way when the result is the last draft, and no edit comes of the commit', async () => {
    const editor = show(new Arrows({ app }));
    await user.type('a-');
    await user.compose('>', '>');
    expect([editor.getText(), editor.getSelection().to]).to.eql(['a→', 2]);
  });

  it('does nothing about a draft that is changed or cancelled', async () => {
    const editor = show(new Arrows({ app }));
    await user.compose('-', '->', '->x', '矢');
    await user.compose('-', '->', '');
    expect([editor.getText(), starts]).to.eql(['矢', 2]);
  });

  it('finds the result after an edit from elsewhere', async () => {
    const editor = show(new Arrows({ app, text: '\n' }));
    editor.setSelection(1);
    await draft('-', '->');
    editor.insert('above', 0);
    await commit('->');
    expect(editor.getText()).to.equal('above\n→');
  });

  it('keeps the style of the result', async () => {
    const editor = show(new Arrows({ app }));
    await user.type('a');
    editor.runCommand('toggle-bold');
    await user.compose('x', 'x->', 'x->');
    const [{ from, style }] = editor.getStyleRuns({ from: 1, to: 2 });
    expect([editor.getText(), from, style.bold]).to.eql(['ax→', 1, true]);
  });

  it('closes a bracket once, and still hears of every piece', async () => {
    let copy = '';
    class Closing extends TextEditor {
      afterDelete({ from, to }) {
        copy = copy.slice(0, from) + copy.slice(to);
      }

      afterInsert({ from, to, text, origin }) {
        copy = copy.slice(0, from) + text + copy.slice(from);
        if (origin !== 'user' || text !== '「') return;
        this.insert('」');
        this.setSelection(to);
      }
    }
    const editor = show(new Closing({ app }));
    await draft('「');
    expect(copy).to.equal('「');
    await commit('「');
    expect([editor.getText(), copy, editor.getSelection().to]).to.eql(['「」', '「」', 1]);
  });

  it('may change another line at once', async () => {
    class Counting extends TextEditor {
      afterInsert({ origin }) {
        if (origin === 'user') this.replace(0, 1, String(this.length - 2));
      }
    }
    const editor = show(new Counting({ app, text: '0\n' }));
    editor.setSelection(2);
    await draft('に', 'にほ');
    expect(editor.getText()).to.equal('2\nにほ');
    await commit('日本語');
    expect([editor.getText(), starts]).to.eql(['3\n日本語', 1]);
  });

  it("leaves the draft in a snip's field alone", async () => {
    class Shouting extends Keymapped(Pasteboard) {
      afterEdit(edit) {
        super.afterEdit(edit);
        const text = snip.data.text.toUpperCase();
        if (text !== snip.data.text) snip.update({ text });
      }
    }
    const snip = new StringSnip({ text: 'A' });
    const board = show(new Shouting({ app }), PasteboardCanvas);
    board.insert(snip);
    board.select([snip]);
    await user.keystroke('Enter');
    await user.compose('n', 'ni', 'nih', 'ni日');
    const field = user.find({ role: 'textbox' });
    expect([snip.data.text, field.value, starts]).to.eql(['NI日', 'NI日', 1]);
  });
});

it('makes no further edit at the end of a composition that no hook wanted to change', async () => {
  const editor = show(new Arrows({ app }));
  let edits = 0;
  editor.edited.listen(() => edits++);
  await user.compose('に', '日');
  expect(edits).to.equal(2);
});
