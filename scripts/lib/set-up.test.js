import { expect, it } from 'vitest';
import { checkNode } from './set-up.js';

it.each(['20.19.0', '22.13.1', '24.0.0'])('accepts Node %s', (version) => {
  expect(() => checkNode(version)).not.toThrow();
});

it.each(['18.20.4', '20.18.3', '21.7.0', '22.11.0'])('refuses Node %s by name', (version) => {
  expect(() => checkNode(version)).toThrow(`this is Node ${version}`);
});
