import { expect } from 'chai';
import { useExample } from '../testing/running-example.js';

const user = useExample(() => import('./main.js'));
const preview = () => user.find('Preview');

it('previews each key, and undo', async () => {
  await user.type('# Plan\n\nBe **bold**');
  expect(user.find({ role: 'heading', within: 'Preview' }).textContent).to.equal('Plan');
  expect(preview().querySelector('strong').textContent).to.equal('bold');
  await user.keystroke('Mod-z');
  expect(preview().querySelector('strong')).to.equal(null);
});

it('shows HTML as text, and links only to the web', async () => {
  await user.keystroke('Mod-a');
  await user.type('<img src=x> [a](javascript:b) [c](https://example.com)');
  expect(preview().textContent).to.contain('<img src=x>');
  expect([...preview().querySelectorAll('a, img')].map(({ href }) => href)).to.eql([
    '',
    'https://example.com/',
  ]);
});

for (const [kind, nested] of Object.entries({
  quotations: `${'>'.repeat(5000)} deep`,
  'quotations that unwind': Array.from(
    { length: 100 },
    (_, line) => `${'>'.repeat(100 - line)} deep`,
  ).join('\n'),
  'quotations that resume': `${'>'.repeat(5000)} a\nb\n${'>'.repeat(5000)} deep`,
  lists: `${'- '.repeat(5000)}deep`,
  'lists in quotations': `${'> 1. '.repeat(3000)}deep`,
  emphasis: `${'**'.repeat(5000)}deep${'**'.repeat(5000)}`,
})) {
  it(`shows deeply nested ${kind} as text, and the rest as usual`, async () => {
    await user.keystroke('Mod-a');
    await user.paste(`${nested}\n\n# After`);
    expect(preview().textContent).to.contain('deep');
    expect(preview().querySelector(':scope > h1').textContent).to.equal('After');
    await user.keystroke('Mod-a Backspace');
  });
}

it('hides the preview, and keeps the caret in the text', async () => {
  await user.menuSelect('View', 'Preview');
  await user.keystroke('Mod-a');
  await user.type('still here');
  expect([user.findAll('Preview'), user.find({ role: 'textbox' }).textContent]).to.eql([
    [],
    'still here',
  ]);
});
