import { expect } from 'chai';
import { decodeText, Files } from 'mortise/core';
import { Handlers } from 'mortise/frame';
import {
  activeFrame,
  app,
  start,
  text,
  user,
  useTester,
  writeFile,
} from '../../testing/running-app.js';

useTester();

const button = (name) => ({ role: 'button', name });
const saved = async () => [...(await app.get(Files).read('/a.txt')).bytes];

async function open(bytes) {
  await start();
  await app.get(Files).write('/a.txt', Uint8Array.from(bytes));
  await user.runOne(() => app.get(Handlers).editFile('/a.txt'));
}

describe('the format in the status line', () => {
  it('shows a guess as a guess, and asks before reopening over changes', async () => {
    await open([99, 97, 102, 0xe9]);
    await user.type('x');
    await user.click(button('Windows-1252 (guessed)'));
    await user.click({ role: 'menuitem', name: 'Reopen with Encoding' });
    await user.click({ role: 'menuitemradio', name: 'Cyrillic (Windows-1251)' });
    expect(text()).to.equal('xcafé');
    await user.click(button('Reopen'));
    expect([text(), activeFrame().editor.isModified]).to.eql(['cafй', false]);
    expect(user.findAll(button('Windows-1251'))).to.have.length(1);
  });

  it('converts mixed line ends by keyboard, and undoes it', async () => {
    await open([97, 13, 10, 98, 10, 99, 10]);
    user.find(button('Mixed (LF)')).focus();
    await user.keystroke('Enter ArrowDown Enter Mod-s');
    expect(await saved()).to.eql([97, 13, 10, 98, 13, 10, 99, 13, 10]);
    await user.click(button('CRLF'));
    await user.click(button('CRLF'));
    expect(user.findAll({ role: 'menu' })).to.eql([]);
    await user.keystroke('Mod-z');
    expect(user.findAll(button('Mixed (LF)'))).to.have.length(1);
  });

  it('saves with another encoding from the menu bar', async () => {
    await open([0xc3, 0xa9]);
    await user.menuSelect('File', 'Encoding', 'Save with Encoding', 'UTF-16 BE');
    expect(await saved()).to.eql([0xfe, 0xff, 0, 0xe9]);
    await user.menuSelect('File', 'Encoding', 'Byte-Order Mark');
    await user.keystroke('Mod-s');
    expect(await saved()).to.eql([0, 0xe9]);
  });

  it('closes a menu when the focus moves to the status line', async () => {
    await start();
    await user.menuSelect('File');
    await user.focus(button('UTF-8'));
    expect(user.findAll({ role: 'menu' })).to.eql([]);
    await user.keystroke('Enter');
    await user.focus(button('UTF-8'));
    expect(user.findAll({ role: 'menu' })).to.eql([]);
  });

  it('offers a menu when a command is run without its argument', async () => {
    await start();
    await user.runOne(() => activeFrame().commands.run('convert-line-ends'));
    await user.keystroke('End Enter');
    await user.type('typed');
    expect([activeFrame().editor.format.lineEnd, text()]).to.eql(['\r', 'typed']);
  });

  it('keeps the top line on show when it reopens', async () => {
    await start();
    await writeFile('/a.txt', 'line\n'.repeat(5000));
    await user.runOne(() => app.get(Handlers).editFile('/a.txt'));
    const { editor, canvas } = activeFrame();
    const drawn = async () => {
      for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
      return canvas.view.lineBlockAtHeight(canvas.view.scrollDOM.scrollTop).from / 5;
    };
    editor.setSelection(15_000);
    const top = await drawn();
    expect(top).to.be.above(2000);
    await user.menuSelect('File', 'Encoding', 'Reopen with Encoding', 'Western (Windows-1252)');
    expect(await drawn()).to.be.closeTo(top, 1);
    expect(editor.getSelection().from).to.equal(15_000);
  });

  it("detects with the browser's own decoders", () => {
    const read = (...bytes) => decodeText(Uint8Array.from(bytes)).text;
    expect(read(0x82, 0xb1, 0x82, 0xf1, 0x82, 0xc9, 0x82, 0xbf, 0x82, 0xcd)).to.equal('こんにちは');
    expect(read(0xc4, 0xe3, 0xba, 0xc3, 0xca, 0xc0, 0xbd, 0xe7)).to.equal('你好世界');
    expect(read(0x35, 0x20, 0x80)).to.equal('5 €');
  });
});
