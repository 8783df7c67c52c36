import { expect } from 'chai';
import { Files } from 'mortise/core';
import { Handlers } from 'mortise/frame';
import { app, editor, useDemo, user } from '../testing/running-demo.js';

useDemo();

const transcript = () => user.find({ role: 'textbox', name: 'Console' }).innerText;
const shows = (text) => user.waitFor(() => expect(transcript()).to.contain(text));
const marked = () =>
  editor()
    .getHighlights()
    .map(({ from, to }) => editor().getText(from, to));

async function run(program) {
  const path = `/${crypto.randomUUID()}.js`;
  await app.get(Files).write(path, new TextEncoder().encode(program));
  await app.get(Handlers).editFile(path);
  await user.idle();
  await user.keystroke('F5');
}

async function ask(input) {
  await user.focus({ role: 'textbox', name: 'Console' });
  await user.paste(input);
  await user.keystroke('Enter');
}

it('counts words, and those selected', async () => {
  await user.paste("It's a well-known — 日本");
  expect(user.find('Status line').textContent).to.contain('5 words');
  await user.keystroke('Shift-ArrowLeft');
  expect(user.find('Status line').textContent).to.contain('1 of 5 words');
});

describe('the JavaScript console', () => {
  it('runs a program, whose definitions inputs can use', async () => {
    await run("const twice = (x) => 2 * x;\nconsole.log('<b>', { four: [twice(2)] });");
    await shows('<b> { four: [4] }');
    await ask('let n = twice(21)');
    await ask('n + 100');
    await shows('142');
    await user.menuSelect('Edit', 'Select All');
    expect(editor().getSelection()).to.eql({ from: 0, to: 0 });
  });

  it('marks an error in the source, until it is edited', async () => {
    await run('const a = 1;\nconst b = missing + a;\n');
    await shows('ReferenceError');
    expect(marked()).to.eql(['missing']);
    await user.type('x');
    expect(marked()).to.eql([]);
    await run('const a = 1;\nconst b = 2 oops;\n');
    await shows('SyntaxError');
    // WebKit does not tell where in evaluated code a syntax error is.
    expect(marked()).to.eql('line' in new Error() ? [] : ['oops']);
  });

  it('shows an error that comes later', async () => {
    await run(
      "setTimeout(() => late); Promise.resolve().then(() => { throw new Error('later'); });",
    );
    await shows('ReferenceError');
    await shows('Error: later');
  });

  it('stops a program that never ends, and limits its output', async function () {
    // The program takes a whole core, beside the other tests.
    this.timeout(120_000);
    await run("for (;;) console.log('again');");
    await user.waitFor(() => expect(transcript()).to.contain('Output stops'), { timeout: 100_000 });
    await user.buttonPush('Stop');
    await ask('6 * 7');
    await shows('42');
  });

  it("reaches neither the user's files nor the server", async () => {
    await run(`console.log('origin', origin, typeof document);
      try { indexedDB.open('${app.id}'); } catch (error) { console.log('storage', error.name); }
      fetch('${location.origin}/package.json', { mode: 'no-cors' }).catch(() => console.log('no network'));`);
    await shows('no network');
    expect(transcript()).to.contain('origin null undefined').and.contain('storage SecurityError');
  });

  it('runs only texts whose mode is JavaScript', async () => {
    await user.click('Tools');
    expect(user.find({ role: 'menuitem', name: 'Run' }).ariaDisabled).to.equal('true');
  });
});
