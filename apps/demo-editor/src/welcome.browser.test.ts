import { expect } from 'chai';
import { editor, useDemo, user } from './testing/running-demo.js';

const greetings = () => user.findAll({ role: 'heading', name: 'Welcome to Mortise' });

describe('the first screen', () => {
  useDemo();

  it('greets a newcomer, and gives way to the first key', async () => {
    expect(greetings()).to.have.length(1);
    await user.click({ role: 'textbox' });
    await user.type('a');
    expect([editor().getText(), greetings()]).to.eql(['a', []]);
  });

  for (const [button, label] of [
    [/^A flow chart/, 'Flow Chart'],
    [/^Nested editors/, 'Boxes in Boxes'],
    [/^A program/, 'primes.js'],
  ]) {
    it(`leads to the sample ${label}`, async () => {
      await user.buttonPush({ name: button });
      expect([editor().label, editor().isModified]).to.eql([label, false]);
    });
  }
});
