import { expect } from 'chai';
import { useExample } from '../testing/running-example.js';

const user = useExample(async () => {
  const source = await (await fetch(new URL('index.html', import.meta.url))).text();
  const page = new DOMParser().parseFromString(source, 'text/html');
  document.title = page.title;
  document.body.append(...page.body.children);
  await import('./main.js');
});

it('leaves the page its title and its focus', () => {
  expect([document.title, document.activeElement.localName]).to.eql(['Report a fault', 'body']);
});

it('is one field of the form', async () => {
  await user.click({ role: 'textbox', name: 'Subject' });
  await user.type('Printer');
  await user.click({ role: 'textbox', name: 'Details' });
  await user.type('It jams.\nOften.');
  await user.buttonPush('Send');
  expect(JSON.parse(document.querySelector('output').value)).to.eql({
    subject: 'Printer',
    details: 'It jams.\nOften.',
  });
});
