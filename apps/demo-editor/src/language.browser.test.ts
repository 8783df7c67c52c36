import { expect } from 'chai';
import { app, editor, useDemo, user } from './testing/running-demo.js';
import { tour } from './testing/tour.js';

const catalogue = await (await fetch('/messages.json')).json();
const asked = new Set();
/** A language that has every message, and writes each letter as an Arabic one. */
const messages = new Proxy(
  {},
  {
    getOwnPropertyDescriptor: () => ({ configurable: true }),
    get(_target, key) {
      asked.add(key);
      return key.replace(/[a-z]/gi, (letter) =>
        String.fromCharCode(0x628 + (letter.charCodeAt(0) % 18)),
      );
    },
  },
);

useDemo({ language: { locale: 'ar', direction: 'rtl', messages } });

/** Names, keys, and what the user or the demo's author wrote. */
const VERBATIM = /^(Mortise|UTF-8|LF|JavaScript|1\.js|Console|Size of the console|\.\*|Aa)$/;

function* textsIn(node) {
  if (node.nodeType === Node.TEXT_NODE) yield node.data.trim();
  if (node.matches?.('style, script, kbd, .hint, .cm-line, .line, svg')) return;
  for (const name of ['aria-label', 'aria-description', 'title', 'placeholder']) {
    if (name !== 'aria-description' || !node.matches?.('button.command'))
      yield node.getAttribute?.(name) ?? '';
  }
  for (const child of [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])])
    yield* textsIn(child);
}

it('shows no text that is not translated, and asks for none that the catalogue lacks', async function () {
  this.timeout(120_000);
  const english = new Set();
  await tour(() => {
    for (const text of textsIn(document.body)) {
      if (
        /[a-z]{2}/i.test(
          text.replace(/Mortise|(browser:\/)?1?\.js|UTF-(16|32) .E|\([A-Zx][\w-]+\)$/g, ''),
        ) &&
        !VERBATIM.test(text)
      )
        english.add(text);
    }
  });
  expect([...english]).to.eql([]);
  const sources = [
    'demo',
    'demo-documents',
    'panels/demo-panels',
    'panels/drawing-outline',
    'test-recording',
    'vim-keys',
    'web-links',
    'plugins/manifests',
    'welcome',
    'plugins/word-count',
    'plugins/console/console-frame',
  ];
  const demo = (
    await Promise.all(
      sources.map(async (name) => (await fetch(new URL(`${name}.ts`, import.meta.url))).text()),
    )
  )
    .join()
    .toLowerCase();
  const isDemos = (key) =>
    demo.includes(
      key
        .replace(/\{\d\}/g, '')
        .trim()
        .toLowerCase(),
    );
  expect(
    [...asked].filter(
      (key) =>
        /^\P{sc=Arabic}*[a-z]\P{sc=Arabic}*$/iu.test(key) && !(key in catalogue) && !isDemos(key),
    ),
  ).to.eql([]);
});

it('runs from right to left, arrow keys included', async () => {
  const [first, second] = user.findAll({ role: 'menuitem' });
  expect(first.getBoundingClientRect().left).to.be.above(second.getBoundingClientRect().left);
  await user.keystroke('F10 ArrowLeft');
  expect(second.matches(':focus')).to.equal(true);
  await user.keystroke('Escape Mod-|');
  const [old, added] = user
    .findAll({ role: 'tabpanel' })
    .map((pane) => pane.getBoundingClientRect().left);
  expect(added).to.be.below(old);
  await user.paste('abc');
  expect([editor().getText(), app.translate`${1200}`]).to.eql(['abc', (1200).toLocaleString('ar')]);
});
