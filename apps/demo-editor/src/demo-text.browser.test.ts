import { expect } from 'chai';
import { editor, useDemo, user } from './testing/running-demo.js';

const all = (selector) => [...editor().view.dom.querySelectorAll(selector)];
const texts = (selector) => all(selector).map(({ textContent }) => textContent);
const open = (name, content) => user.dropFile({ role: 'tabpanel' }, { name, content });

useDemo();

describe("the demo's text", () => {
  it('shows styles from keys and the menu, and pastes them', async () => {
    await user.keystroke('Mod-b');
    await user.type('a');
    await user.keystroke('Mod-a');
    await user.menuSelect('Format', 'Colour', 'Red');
    await user.copy();
    await user.menuSelect('Format', 'Clear Formatting');
    await user.keystroke('End');
    await user.paste();
    const [span, ...others] = all('.cm-line span');
    expect([editor().getText(), others, getComputedStyle(span).fontWeight]).to.eql([
      'aa',
      [],
      '700',
    ]);
    expect(getComputedStyle(span).color).to.not.equal(getComputedStyle(span.parentNode).color);
  });

  it('colours a file by its name, and by a mode that the user chooses', async () => {
    await open('a.py', 'def f(): pass ; x');
    await user.waitFor(() => expect(texts('.mortise-token-keyword')).to.eql(['def', 'pass']));
    await user.menuSelect('View', 'Mode', 'Scheme');
    expect([texts('.mortise-token-keyword'), texts('.mortise-token-comment')]).to.eql([
      [],
      ['; x'],
    ]);
  });

  it('reindents far below what is on show, and indents the next line there', async () => {
    const start = 'a();\n'.repeat(30_000);
    await open('a.js', `${start}if (a) {\nif (b) {`);
    await user.waitFor(() => expect(editor().mode?.name).to.equal('JavaScript'));
    editor().dispatch({ selection: { anchor: editor().length } });
    editor().runCommand('tabify');
    await user.type('\nc');
    expect(editor().getText().slice(start.length)).to.equal('if (a) {\n  if (b) {\n    c');
  });

  it('indents, closes and shades Scheme, and can freeze its colours', async () => {
    await open('a.rkt', '');
    await user.type('(cond\n[1 "a"))');
    expect(editor().getText()).to.equal('(cond\n  [1 "a"])');
    await user.keystroke('Mod-Home');
    await user.idle();
    expect(all('.mortise-highlight')).to.not.be.empty;
    editor().freezeColorer();
    await user.type(';');
    expect([texts('.mortise-token-keyword'), editor().classifyPosition(3)]).to.eql([
      ['cond'],
      'comment',
    ]);
    editor().thawColorer();
    expect(texts('.mortise-token-comment')).to.eql([';(cond']);
  });

  it('shows only the higher of two highlights where they overlap', async () => {
    await user.type('abcdef');
    const remove = editor().highlightRange({ from: 2, to: 4 }, { color: 'red', priority: 'high' });
    editor().highlightRange({ from: 0, to: 6 }, { color: 'blue' });
    const colors = () => all('.mortise-highlight').map(({ style }) => style.backgroundColor);
    await user.idle();
    expect(colors()).to.eql(['blue', 'blue', 'red']);
    remove();
    await user.idle();
    expect(colors()).to.eql(['blue']);
  });

  it('follows a clickback by mouse and by key, wherever edits have moved it', async () => {
    await user.type('go here');
    const calls = [];
    editor().addClickback({ from: 3, to: 7 }, { run: ({ from }) => calls.push(from) });
    await user.click({ role: 'link' });
    editor().insert('>', 0);
    await user.keystroke('Mod-Enter');
    expect(calls).to.eql([3, 4]);
  });

  it('completes words, and types at several carets', async () => {
    await user.type('alpha alpine al');
    await user.keystroke('Ctrl-Space');
    await user.waitFor(() => expect(texts('.cm-completionLabel')).to.eql(['alpha', 'alpine']));
    await user.keystroke('Enter');
    await user.keystroke('Mod-d');
    await user.keystroke('Mod-d');
    await user.type('x');
    expect(editor().getText()).to.equal('x alpine x');
  });

  it('scrolls by the minimap, and switches its view options', async () => {
    await open('a.txt', `${'word '.repeat(100)}\n`.repeat(2000));
    const { scrollDOM } = editor().view;
    await user.drag(all('.mortise-minimap')[0], { from: { x: 40, y: 5 }, to: { x: 40, y: 200 } });
    expect(scrollDOM.scrollTop / scrollDOM.scrollHeight).to.be.within(0.2, 0.8);
    for (const name of ['Minimap', 'Line Numbers', 'Wrap Lines'])
      await user.menuSelect('View', name);
    expect([all('.mortise-minimap, .cm-lineNumbers'), scrollDOM.scrollWidth]).to.eql([
      [],
      scrollDOM.clientWidth,
    ]);
  });
});
