import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TreeCursor } from './tree-cursor.js';
import { isNode, TreeModel } from './tree-model.js';

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('expand', 'collapse', 'change', 'answer', 'go'),
    pick: fc.nat(),
    names: fc.shuffledSubarray(['a', 'b', 'c']),
  }),
  { maxLength: 40, size: 'max' },
);

it('ends with the items as they are, in whatever order the answers come', async () => {
  const property = fc.asyncProperty(steps, async (steps) => {
    // An item is the path of letters that leads to it.
    const changed = new Map();
    const childrenOf = (item) => (changed.get(item) ?? ['a', 'b']).map((name) => item + name);
    const answers = [];
    const options = {
      getId: String,
      hasChildren: (item) => item.length < 3,
      getChildren(item) {
        const children = childrenOf(item ?? '');
        return new Promise((resolve) => answers.push(() => resolve(children)));
      },
    };
    const model = new TreeModel(options, () => {});
    const cursor = new TreeCursor(model, options);
    const answer = async (pick) => answers.splice(pick % answers.length, 1)[0]?.();
    void model.load(model.root);
    await answer(0);

    for (const { action, pick, names } of steps) {
      const nodes = model.rows.filter(isNode);
      const node = nodes[pick % nodes.length];
      if (action === 'answer') await answer(pick);
      else if (action === 'change') {
        changed.set(node?.item.slice(0, -1) ?? '', names);
        void model.load(model.root);
      } else if (node && action === 'go') cursor.moveTo(node, 'only');
      else if (node) void model[action](node);
      if (model.rows.length > 0) expect(model.has(cursor.row)).toBe(true);
    }
    while (answers.length > 0) await answer(answers.length - 1);

    const listed = (item) =>
      childrenOf(item).flatMap((each) => [
        each,
        ...(model.find(each)?.isExpanded ? listed(each) : []),
      ]);
    expect(model.rows.filter(isNode).map(({ item }) => item)).toEqual(listed(''));
  });
  await fc.assert(property, { seed: 7, numRuns: 300, endOnFailure: true });
});
