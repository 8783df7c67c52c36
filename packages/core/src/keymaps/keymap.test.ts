import { expect, it } from 'vitest';
import { Application, Commands, dispatchKey, Keymap, Platform } from 'mortise/core';

function setUp(platform, bindings) {
  const app = new Application({ name: 'A' });
  app.provide(Platform, platform);
  const keymap = new Keymap({ app, bindings });
  const commands = new Commands({ app, target: null });
  let ran;
  commands.add({
    save: { run: () => (ran = 'save') },
    other: { run: () => (ran = 'other') },
    off: { isEnabled: () => false, run: () => (ran = 'off') },
  });
  const press = (event) => (dispatchKey(event, [keymap], commands) ? ran : null);
  return { keymap, press };
}

it.each([
  ['linux', { key: 's', ctrlKey: true }, 'save'],
  ['linux', { key: 'S', ctrlKey: true, shiftKey: true }, 'other'],
  ['mac', { key: 's', metaKey: true }, 'save'],
  ['mac', { key: 's', ctrlKey: true }, null],
  ['windows', { key: 'ś', code: 'KeyS', ctrlKey: true, altKey: true }, null],
  ['linux', { key: 'ы', code: 'KeyS', ctrlKey: true }, 'save'],
  ['linux', { key: 'o', code: 'KeyS', ctrlKey: true }, null],
  ['linux', { key: 's', ctrlKey: true, keyCode: 229 }, null],
])('on %s, %j runs %s', (platform, event, command) => {
  expect(setUp(platform, { 'Mod-s': 'save', 'Mod-Shift-s': 'other' }).press(event)).toBe(command);
});

it('passes a key on from a disabled command, and leaves a native one to the browser', () => {
  const { keymap, press } = setUp('linux', { x: 'save' });
  keymap.bind('x', 'off');
  expect(press({ key: 'x' })).toBe('save');
  keymap.bind('x', 'other', { isNative: true });
  expect(press({ key: 'x' })).toBe(null);
});

it('labels keys as the platform does, and refuses an unknown modifier', () => {
  const labels = ['mac', 'windows'].map(
    (os) => setUp(os, { 'Mod-Shift-s': 'save' }).keymap.bindings[0].label,
  );
  expect(labels).toEqual(['⇧⌘S', 'Ctrl+Shift+S']);
  expect(() => setUp('linux', { 'Hyper-s': 'save' })).toThrow('"Hyper" in "Hyper-s" is not');
});
