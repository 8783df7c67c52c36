import { EditorView } from '@codemirror/view';
import { expect } from 'chai';
import { basicSetup } from 'codemirror';
import { isWebKit } from '../dom/engine.js';
import { isFirefox, onBothDrivers, show, user } from '../testing/page.js';

const text = { role: 'textbox' };

// With no extensions every key falls to the browser; with the usual ones, most do not.
for (const [setup, extensions] of Object.entries({ bare: [], usual: basicSetup })) {
  onBothDrivers(`${setup} CodeMirror in a shadow root`, () => {
    let view: EditorView;
    afterEach(() => view.destroy());

    async function open(doc = '') {
      view = new EditorView({ doc, extensions, parent: show('<div></div>')('div') });
      await user.focus(text);
    }

    /** The document, with `|` for the caret or brackets around the selection. */
    function shown() {
      const { state } = view;
      const { from, to, empty } = state.selection.main;
      const selection = empty ? '|' : `[${state.sliceDoc(from, to)}]`;
      return state.sliceDoc(0, from) + selection + state.sliceDoc(to);
    }

    it('types', async () => {
      await open();
      // With no keymap, Firefox and WebKit themselves mishandle an Enter on an empty last line.
      const isFragile = (isFirefox || isWebKit()) && setup === 'bare';
      const typed = `One  two\n${isFragile ? '' : '\n'}é 😀 <b>`;
      await user.type(typed);
      expect(shown()).to.equal(`${typed}|`);
    });

    it('moves the caret and deletes', async () => {
      await open('abc\ndef');
      await user.keystroke('ArrowDown ArrowRight');
      expect(shown()).to.equal('abc\nd|ef');
      await user.keystroke('Backspace Backspace Delete');
      expect(shown()).to.equal('abc|f');
      await user.keystroke('Shift-ArrowLeft Shift-ArrowLeft');
      expect(shown()).to.equal('a[bc]f');
      await user.keystroke('x Mod-a');
      expect(shown()).to.equal('[axf]');
    });

    it('clicks once, twice and three times', async () => {
      await open('one two three\nfour');
      await user.click(text, { at: { before: 'wo' } });
      await user.type('x');
      expect(shown()).to.equal('one tx|wo three\nfour');
      await user.click(text, { at: { after: 'fo' }, modifiers: ['Shift'] });
      expect(shown()).to.equal('one tx[wo three\nfo]ur');
      await user.doubleClick(text, { at: { text: 'one' } });
      expect(shown()).to.equal('[one] txwo three\nfour');
      await user.tripleClick(text, { at: { text: 'three' } });
      expect(shown()).to.equal('[one txwo three\n]four');
    });

    it('clicks on text that has only just been scrolled to', async () => {
      await open('line\n'.repeat(500) + 'the end');
      const end = view.state.doc.length;
      await user.runOne(() => view.dispatch({ selection: { anchor: end }, scrollIntoView: true }));
      await user.click(text, { at: { before: 'end' } });
      expect(view.state.selection.main.head).to.equal(end - 3);
    });

    it('selects by dragging', async () => {
      await open('one two\nthree');
      await user.drag(text, { from: { before: 'two' }, to: { after: 'thr' } });
      expect(shown()).to.equal('one [two\nthr]ee');
      await user.type('x');
      expect(shown()).to.equal('one x|ee');
    });

    it('composes', async () => {
      await open();
      await user.compose('n', 'に', 'にほ', '日本');
      await user.keystroke('ArrowLeft');
      await user.compose('´', 'é');
      await user.compose('ん', '');
      await user.type('!');
      expect(shown()).to.equal('日é!|本');
      await user.keystroke('Mod-a');
      await user.compose('ご', '語');
      expect([shown(), view.composing]).to.eql(['語|', false]);
    });

    it('uses the clipboard', async () => {
      await open('one\ntwo');
      await user.keystroke('Mod-a');
      await user.cut();
      expect([shown(), await navigator.clipboard.readText()]).to.eql(['|', 'one\ntwo']);
      await user.paste();
      await navigator.clipboard.writeText('!');
      await user.paste();
      expect(shown()).to.equal('one\ntwo!|');
    });

    it('takes a dropped file', async () => {
      await open('ab');
      await user.dropFile(text, { name: 'x.txt', content: 'é' }, { at: { after: 'a' } });
      await user.waitFor(() => expect(shown()).to.equal('a[é]b'));
    });
  });
}
