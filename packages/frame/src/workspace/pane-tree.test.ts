import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PaneTree } from './pane-tree.js';
import { adjust, EDGES, isWindowPlace } from './window-place.js';

const shape = (tree) => tree.toJSON((item) => item);

describe('a pane tree', () => {
  it('splits at a side, and joins again when a pane empties', () => {
    const tree = new PaneTree();
    for (const item of 'abc') tree.put(item, tree.paneOf(null));
    tree.split('b', tree.paneOf('a'), 'top');
    expect(shape(tree)).toEqual({
      direction: 'column',
      ratio: 0.5,
      parts: [{ items: ['b'] }, { items: ['a', 'c'] }],
    });
    tree.put('b', tree.paneOf('a'), 'a');
    expect(shape(tree)).toEqual({ items: ['b', 'a', 'c'] });
  });

  it('holds each item once and no empty pane, whatever is done, and comes back from its data', () => {
    const step = fc.tuple(
      fc.constantFrom('put', 'remove', 'start', 'end', 'top', 'bottom'),
      fc.nat(6),
      fc.nat(6),
    );
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const [tree, present] = [new PaneTree(), new Set()];
      for (const [action, item, other] of steps) {
        if (action === 'put' && item === other) continue;
        if (action === 'remove') tree.remove(item);
        else if (action === 'put') tree.put(item, tree.paneOf(other), other);
        else tree.split(item, tree.paneOf(other), action);
        present[action === 'remove' ? 'delete' : 'add'](item);
        expect(tree.items.sort()).toEqual([...present].sort());
        expect(tree.panes.filter(({ items }) => items.length === 0).length).toBe(
          present.size ? 0 : 1,
        );
      }
      const copy = new PaneTree();
      for (const item of present) copy.put(item, copy.paneOf(null));
      copy.restore(shape(tree), (item) => item);
      expect(shape(copy)).toEqual(shape(tree));
    });
    fc.assert(property, { seed: 7 });
  });

  it('loses no item to damaged data', () => {
    const part = fc.record({ items: fc.oneof(fc.array(fc.nat(4)), fc.jsonValue()) });
    const data = fc.oneof(
      fc.jsonValue(),
      fc.record({ parts: fc.array(part), ratio: fc.jsonValue() }),
    );
    const property = fc.property(data, (json) => {
      const tree = new PaneTree();
      for (const item of [0, 1, 2]) tree.put(item, tree.paneOf(null));
      tree.restore(json, (item) => item);
      expect(tree.items.sort()).toEqual([0, 1, 2]);
    });
    fc.assert(property, { seed: 7 });
  });
});

it('keeps a window whole in the workspace and large enough, however it is dragged', () => {
  const distance = fc.integer({ min: -2000, max: 2000 });
  const drag = fc.tuple(fc.constantFrom([], ...EDGES), fc.record({ x: distance, y: distance }));
  const room = { width: 1000, height: 800 };
  const property = fc.property(fc.array(drag), (drags) => {
    const place = drags.reduce((at, [grip, by]) => adjust(at, grip, by, room), {
      x: 0.1,
      y: 0.1,
      width: 0.5,
      height: 0.5,
    });
    return (
      isWindowPlace(place) && place.width * room.width > 279 && place.height * room.height > 159
    );
  });
  fc.assert(property, { seed: 7 });
});
