import { expect } from 'chai';
import { useExample } from '../testing/running-example.js';

const user = useExample(() => import('./main.js'));
const text = () => user.find({ role: 'textbox' }).textContent;

it('saves a note, and opens it again', async () => {
  await user.type('Buy milk');
  await user.menuSelect('File', 'Save');
  await user.type('shopping.txt\n');
  await user.menuSelect('File', 'Close');
  expect(text()).to.equal('');

  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /shopping/ });
  expect([document.title, text()]).to.eql(['shopping.txt – Notes', 'Buy milk']);
});
