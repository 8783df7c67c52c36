import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allows, allowsAsync } from 'mortise/core';

/** Stacks one class for each layer. A layer may call `super`, and then ignores its answer. */
function stack(layers, asked, isAsync) {
  class Base {
    canGo() {
      return true;
    }
  }
  return layers.reduce(
    (Parent, { answer, callsSuper }, index) =>
      class extends Parent {
        canGo(request) {
          asked.push(index);
          const below = callsSuper && super.canGo(request);
          return isAsync ? Promise.resolve(below).then(() => answer) : answer;
        }
      },
    Base,
  );
}

const layerLists = fc.array(fc.record({ answer: fc.boolean(), callsSuper: fc.boolean() }), {
  maxLength: 6,
});

it.each([
  ['allows', allows, false],
  ['allowsAsync', allowsAsync, true],
])('%s agrees only if every layer does, and asks none twice', async (_name, poll, isAsync) => {
  const check = fc.asyncProperty(layerLists, async (layers) => {
    const asked = [];
    const target = new (stack(layers, asked, isAsync))();
    const request = {};
    for (let round = 0; round < 2; round++) {
      asked.length = 0;
      const isAllowed = layers.every(({ answer }) => answer);
      expect(await poll(target, 'canGo', request)).toBe(isAllowed);
      expect(new Set(asked).size).toBe(asked.length);
      if (isAllowed) expect(asked).toHaveLength(layers.length);
    }
  });
  await fc.assert(check, { seed: 2, numRuns: 300 });
});

it('asks the outermost layer first and stops at the first no', () => {
  const asked = [];
  const Stack = stack([{ answer: true }, { answer: false }, { answer: true }], asked);
  expect(allows(new Stack(), 'canGo', {})).toBe(false);
  expect(asked).toEqual([2, 1]);
});

it('does not mistake a promise for a yes, nor a misspelt hook', () => {
  const target = new (stack([{ answer: false }], [], true))();
  expect(() => allows(target, 'canGo', {})).toThrow('canGo must answer at once');
  expect(() => allows(target, 'canGoo', {})).toThrow('has no hook canGoo');
});
