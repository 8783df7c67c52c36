import { ShapeSnip } from 'mortise/editor';
import { expect, it } from 'vitest';
import { defineSnipFields } from './snip-fields.js';

it.each([
  [{ colour: { type: 'color', label: 'Colour' } }, /"colour" of .*shape is not among .*stroke/],
  [{ label: { type: 'text' } }, 'needs a label'],
  [{ label: null }, 'needs a label'],
  [{ shape: { type: 'choice', label: 'Shape', choices: [] } }, 'needs choices'],
  [{ label: { type: 'date', label: 'Day' } }, 'must be of type text, number, switch'],
  [{ fontSize: { type: 'text', label: 'Size' } }, 'holds a number, and cannot be of type text'],
])('names the mistake in %j', (fields, message) => {
  expect(() => defineSnipFields(ShapeSnip, fields)).toThrow(message);
});

it('takes only a class of snips', () => {
  expect(() => defineSnipFields(new ShapeSnip(), {})).toThrow('needs a class of snips');
});
