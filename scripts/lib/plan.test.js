import { expect, it } from 'vitest';
import { planSteps, stepNames } from './plan.js';

const files = [
  'a/x.ts',
  'a/x.test.ts',
  'a/x.browser.test.ts',
  'b/y.test.js',
  'tests/crash/z.test.ts',
];
const plan = (...args) => planSteps(args, (path) => files.filter((file) => file.startsWith(path)));

it('runs Firefox and WebKit only when asked, and named steps in the usual order', () => {
  expect(plan().map(({ name }) => name)).toEqual(stepNames.slice(0, -2));
  expect(plan('--firefox').map(({ name }) => name)).toEqual(stepNames.slice(0, -1));
  expect(plan('--webkit', '--firefox').map(({ name }) => name)).toEqual(stepNames);
  expect(plan('webkit', 'a')).toEqual([{ name: 'webkit', files: ['a/x.browser.test.ts'] }]);
  expect(plan('--firefox', 'a').at(-1)).toEqual({
    name: 'firefox',
    files: ['a/x.browser.test.ts'],
  });
  expect(plan('unit', 'lint').map(({ name }) => name)).toEqual(['lint', 'unit', 'crash']);
});

it('sends each test to its runner', () => {
  expect(plan('a')).toEqual([
    { name: 'unit', files: ['a/x.test.ts'] },
    { name: 'browser', files: ['a/x.browser.test.ts'] },
  ]);
  expect(plan('b')).toEqual([{ name: 'unit', files: ['b/y.test.js'] }]);
  expect(plan('unit', 'b')).toEqual(plan('b'));
  expect(plan('tests')).toEqual([{ name: 'crash', files: ['tests/crash/z.test.ts'] }]);
  expect(plan('unit', 'tests')).toEqual(plan('tests'));
  expect(plan('lint', 'a')).toEqual([{ name: 'lint', files: ['a'] }]);
});

it('refuses a choice that would run nothing', () => {
  expect(() => plan('lnt')).toThrow('"lnt" is not a step');
  expect(() => plan('browser', 'b')).toThrow('no browser tests in b');
});
