import { Application } from 'mortise/core';
import { createTester, type Tester } from 'mortise/test-harness';
import { beforeEach, expect, it } from 'vitest';
import { start } from '../src/start.js';

let user: Tester;
const shownText = () => user.find({ role: 'textbox' }).textContent;

beforeEach(async () => {
  user = createTester();
  // A new id gives each test storage of its own.
  const app = new Application({ name: 'My Editor', id: crypto.randomUUID() });
  await start(app, document.body);
  return () => {
    app.dispose();
    user.dispose();
  };
});

it('turns -> into an arrow', async () => {
  await user.type('here -> there');
  expect(shownText()).toBe('here → there');
});

it('opens what it has saved', async () => {
  await user.type('Buy milk');
  await user.menuSelect('File', 'Save');
  await user.type('shopping.txt\n');
  await user.menuSelect('File', 'Close');
  expect(shownText()).toBe('');

  await user.menuSelect('File', 'Open…');
  await user.doubleClick({ role: 'option', name: /shopping/ });
  expect(shownText()).toBe('Buy milk');
});
