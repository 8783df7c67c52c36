import { expect, it } from 'vitest';
import { parsePort } from './port.js';

it('reads a port, or its absence', () => {
  expect(['8080', '65535', '', undefined].map(parsePort)).toEqual([8080, 65535, null, null]);
});

it.each(['0', '65536', '-1', '80.5', '0x50', 'http'])('refuses PORT=%s', (setting) => {
  expect(() => parsePort(setting)).toThrow(`not "${setting}"`);
});
