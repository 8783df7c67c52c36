import { expect, it } from 'vitest';
import { wordsOf } from './line-breaks.js';

it.each([
  'A |well-|formed |word  |(or |two), |5-|10 |or |-5',
  '10\u00a0km |of |naïve |cafe\u0301',
  '注|文|を、|「在|庫」|チェッ|クー！',
  '주|문|을 |확|인.',
  'ตรวจ|สอบ|สินค้า',
  'Go|🚀|👩‍👩‍👧|👍🏽',
])('finds the breaks in %s', (marked) => {
  expect([...wordsOf(marked.replaceAll('|', ''))].join('|')).toBe(marked);
});
