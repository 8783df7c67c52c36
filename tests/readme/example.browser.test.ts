import { expect } from 'chai';
import { createTester } from 'mortise/test-harness';
import { nativeDriver } from 'mortise/test-harness/native';

describe("the README's example", () => {
  it('edits and saves a note', async () => {
    const user = createTester({ driver: nativeDriver() });
    await import('./example.js');
    await user.type('a -> b');
    await user.menuSelect('File', 'Save');
    await user.type('arrow.txt\n');
    expect(document.title).to.equal('arrow.txt – Notes');
    expect(user.find({ role: 'textbox' }).textContent).to.equal('a → b');
    user.dispose();
  });
});
