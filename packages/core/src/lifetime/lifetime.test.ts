import { expect, it } from 'vitest';
import { Disposables, Emitter } from 'mortise/core';

it('disposes latest first, once, and past a failure', () => {
  const log = [];
  const owner = new Disposables();
  owner.add(() => log.push('first'));
  owner.add(() => {
    throw new Error('stuck');
  });
  const early = owner.add(() => log.push('early'));
  owner.add(() => log.push('last'));
  early();
  early();
  expect(() => owner.dispose()).toThrow('stuck');
  owner.dispose();
  owner.add(() => log.push('late'));
  expect(log).toEqual(['early', 'last', 'first', 'late']);
});

it('tells listeners in order, past one that throws, and not those removed meanwhile', () => {
  const log = [];
  const emitter = new Emitter({ onError: (error) => log.push(error.message) });
  const record = (value) => log.push(value);
  emitter.listen(record);
  emitter.listen(() => {
    remove();
    throw new Error('broken');
  });
  const remove = emitter.listen(record);
  emitter.listen(record);
  emitter.emit('heard');
  expect(log).toEqual(['heard', 'broken', 'heard']);
});
