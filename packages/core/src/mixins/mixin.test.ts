import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compose, defineInterface, defineMixin, listMixins, MixinError } from 'mortise/core';

class Base {
  constructor(options = {}) {
    this.options = options;
  }
  trail() {
    return ['base'];
  }
}

const tracing = (id, requires = [Base]) =>
  defineMixin(
    { id, requires },
    (Parent) =>
      class extends Parent {
        trail() {
          return [...super.trail(), id];
        }
      },
  );
const adding = (id, method, definition = {}) =>
  defineMixin(
    { id, ...definition },
    (Parent) =>
      class extends Parent {
        [method]() {
          return id;
        }
      },
  );

const A = tracing('a');
const B = tracing('b', [A]);
const C = tracing('c', [B]);
const ids = (target) => listMixins(target).map(({ id }) => id);

describe('composition', () => {
  it('applies mixins from left to right and forwards the options', () => {
    const made = new (compose(Base, A, B, C))({ size: 1 });
    expect(made.trail()).toEqual(['base', 'a', 'b', 'c']);
    expect(made.options).toEqual({ size: 1 });
  });

  it('gives the same class for calls and for compose', () => {
    expect(B(A(Base))).toBe(compose(Base, A, B));
  });

  it('ignores a mixin that is applied again, even above a subclass', () => {
    class Own extends compose(Base, A, B, A) {}
    expect(A(Own)).toBe(Own);
    expect(new Own().trail()).toEqual(['base', 'a', 'b']);
  });

  it('lists the mixins of a class or an instance in order', () => {
    class Middle extends A(Base) {}
    const Stack = compose(Middle, B, C);
    expect([ids(Stack), ids(new Stack()), ids(Base)]).toEqual([
      ['a', 'b', 'c'],
      ['a', 'b', 'c'],
      [],
    ]);
  });

  it('answers instanceof', () => {
    const made = new (compose(Base, A, B))();
    expect([A, B, C].map((mixin) => made instanceof mixin)).toEqual([true, true, false]);
    expect([null, undefined, 3, {}, A(Base)].some((value) => value instanceof A)).toBe(false);
  });
});

describe('requirements', () => {
  it('names both mixins and the order that works', () => {
    expect(() => compose(Base, B, A)).toThrow(
      'b requires a before it. This order works: Base, a, b.',
    );
    expect(() => C(A(Base))).toThrow('c requires b before it. This order works: Base, a, b, c.');
    expect(() => C(Base)).toThrow('c requires a and b before it.');
  });

  it('names a wrong base class', () => {
    class Other {}
    expect(() => B(Other)).toThrow('b requires Base or a subclass of it, and Other is neither.');
  });

  it('always suggests an order that works', () => {
    const graphs = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 2, maxLength: 8 });
    const check = fc.property(graphs, fc.array(fc.nat(), { minLength: 1 }), (graph, picks) => {
      const mixins = [];
      for (const [index, needs] of graph.entries()) {
        const requires = index === 0 ? [] : needs.map((need) => mixins[need % index]);
        mixins.push(tracing(`m${index}`, [Base, ...requires]));
      }
      let wanted = picks.map((pick) => mixins[pick % mixins.length]);
      const wantedIds = wanted.map(({ id }) => id);
      try {
        compose(Base, ...wanted);
      } catch (error) {
        const order = /works: Base, (.*)\.$/.exec(error.message)[1].split(', ');
        wanted = order.map((id) => mixins.find((mixin) => mixin.id === id));
      }
      expect(ids(compose(Base, ...wanted))).toEqual(expect.arrayContaining(wantedIds));
    });
    fc.assert(check, { seed: 1, numRuns: 200 });
  });

  it.each([
    [() => compose(Base, A, undefined), 'Argument 3 of compose is undefined'],
    [() => compose(Base, (parent) => parent), 'not a mixin from defineMixin'],
    [() => compose(A, B), 'compose needs a class to extend, not the mixin a'],
    [() => defineMixin({ id: '' }, (parent) => parent), 'needs an id'],
    [() => tracing('x', [undefined]), 'x lists undefined'],
    [() => defineMixin({ id: 'x' }, () => class {})(Base), 'directly extends its argument'],
    [() => compose(Base, A, tracing('a')), 'Two different mixins are called a'],
  ])('explains misuse %#', (misuse, message) => {
    expect(misuse).toThrow(MixinError);
    expect(misuse).toThrow(message);
  });
});

describe('clashing names', () => {
  const First = adding('first', 'count');

  it('refuses two unrelated mixins that add the same method', () => {
    expect(() => compose(Base, First, adding('second', 'count'))).toThrow(
      'second and first both add "count"',
    );
  });

  it('refuses a clash of accessors, and one with a class that the mixin does not require', () => {
    const Getter = defineMixin(
      { id: 'getter' },
      (Parent) =>
        class extends Parent {
          get count() {
            return 0;
          }
        },
    );
    expect(() => compose(Base, First, Getter)).toThrow('getter and first both add "count"');
    expect(() => adding('stray', 'trail')(Base)).toThrow('stray and Base both add "trail"');
  });

  it('allows overriding what is required, directly or not, and what every object has', () => {
    const Middle = adding('middle', 'toString', { requires: [First] });
    const Last = adding('last', 'count', { requires: [Middle] });
    expect(new (compose(Base, First, Middle, Last))().count()).toBe('last');
  });
});

describe('interfaces', () => {
  const Counted = defineInterface({ id: 'counted', methods: ['count'] });
  const Words = adding('words', 'count', { implements: [Counted] });
  const Lines = adding('lines', 'count', { implements: [Counted] });
  const Report = adding('report', 'report', { requires: [Counted] });

  it('accepts any implementation, by a mixin or a class', () => {
    class Own {
      count() {}
    }
    for (const Stack of [compose(Base, Words, Report), compose(Base, Lines, Report), Report(Own)]) {
      expect(new Stack()).toBeInstanceOf(Report);
      expect(new Stack() instanceof Counted).toBe(true);
    }
    expect(new Base() instanceof Counted).toBe(false);
  });

  it('lets implementations override each other', () => {
    expect(new (compose(Base, Words, Lines))().count()).toBe('lines');
  });

  it('explains a missing, late or incomplete implementation', () => {
    expect(() => Report(Base)).toThrow('report requires counted, but Base lacks count.');
    expect(() => compose(Base, Report, Words)).toThrow('This order works: Base, words, report.');
    expect(() => adding('liar', 'other', { implements: [Counted] })(Base)).toThrow(
      'liar implements counted but lacks count.',
    );
  });
});
