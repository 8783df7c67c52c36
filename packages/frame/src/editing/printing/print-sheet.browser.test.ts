import { expect } from 'chai';
import { showOnPaper } from './print-sheet.js';

/** On which side of its line's first letter each exclamation mark is printed. */
function sidesOf(printout) {
  const remove = showOnPaper(document, printout);
  const sheet = document.querySelector('[data-mortise-printout]');
  sheet.style.setProperty('display', 'block', 'important');
  const node = sheet.shadowRoot.querySelector('span').firstChild;
  const leftOf = (index) => {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + 1);
    return range.getBoundingClientRect().left;
  };
  const sides = [...printout.text.matchAll(/.+!/g)].map(({ 0: line, index }) =>
    leftOf(index + line.length - 1) < leftOf(index) ? 'left' : 'right',
  );
  remove();
  return sides;
}

it('prints each paragraph in its own direction, but code from left to right', () => {
  const printout = { text: 'שלום (עולם) 123!\nHello!', runs: [] };
  expect(sidesOf(printout)).to.eql(['left', 'right']);
  expect(sidesOf({ ...printout, isCode: true })).to.eql(['right', 'right']);
});
