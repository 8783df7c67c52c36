import { expect, it } from 'vitest';
import { ShapeSnip, SnipKinds, StandardPasteboard } from '../index.js';
import { boardWith, contentOf } from '../testing/drawings.js';

class State extends ShapeSnip {
  static kind = 'test:state';
  static defaults = { ...ShapeSnip.defaults, isFinal: false, actions: [] };
}

it.each([
  ['"isFinal":false', '"isFinal":"no"', 'isFinal must be of type boolean'],
  ['"actions":[]', '"actions":null', 'actions must be of type array'],
  ['"shape":"rectangle"', '"shape":"star"', 'shape must be one of'],
])('refuses a file in which %s became %s, by the defaults alone', (right, wrong, reason) => {
  const source = new StandardPasteboard();
  source.insert(new State());
  const text = new TextDecoder().decode(source.toBytes()).replace(right, wrong);
  const [board] = boardWith('a');
  board.app.get(SnipKinds).add(State);
  const before = contentOf(board);
  expect(() => board.loadBytes(new TextEncoder().encode(text))).toThrow(reason);
  expect(contentOf(board)).toEqual(before);
});

it('tells a subclass that has dropped the defaults of its base', () => {
  class Forgetful extends State {
    static defaults = { isFinal: false };
  }
  expect(() => new Forgetful()).toThrow('Spread in the defaults of the class that it extends');
});
