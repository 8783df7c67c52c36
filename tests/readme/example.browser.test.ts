import { expect } from 'chai';
import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

describe("the README's example", () => {
  it('edits and saves a note, and lets an input method finish', async () => {
    const user = createTester({ driver: nativeDriver() });
    await import('./example.js');
    await user.type('a -> b');
    await user.menuSelect('File', 'Save');
    await user.type('arrow.txt\n');
    expect(document.title).to.equal('arrow.txt – Notes');
    expect(user.find({ role: 'textbox' }).textContent).to.equal('a → b');

    await user.compose('-', '->', '->あ', '矢');
    await user.compose('-', '->', '->');
    expect(user.find({ role: 'textbox' }).textContent).to.equal('a → b矢→');
    user.dispose();
  });
});
