import { expect, it } from 'vitest';
import { Application, Commands, Keymap, Platform } from 'mortise/core';
import { toLiveEntries } from './live-items.js';
import { Menus } from './menus.js';

const items = (...commands) =>
  commands.map((command) => (command === '-' ? 'separator' : { command }));

function show(menus, names, bindings = []) {
  const app = new Application({ name: 'A' });
  app.provide(Platform, 'linux');
  const commands = new Commands({ app, target: null });
  commands.add(Object.fromEntries(names.map((name) => [name, { run() {} }])));
  const listLiveKeymaps = () => bindings.map((table) => new Keymap({ app, bindings: table }));
  const print = (entry) => {
    if (entry === 'separator') return '-';
    if (Array.isArray(entry.action)) return `${entry.label}(${entry.action.map(print).join(' ')})`;
    return entry.shortcut ? `${entry.label}:${entry.shortcut}` : entry.label;
  };
  return toLiveEntries(menus.entries, { app, commands, listLiveKeymaps }).map(print).join(' ');
}

function fileMenu(...commands) {
  const menus = new Menus();
  menus.add([{ id: 'file', label: 'File', items: items(...commands) }]);
  return menus;
}

it('adds, hides and relabels by id', () => {
  const menus = fileMenu('b', 'gone', 'c');
  menus.add(items('a'), { before: 'b' });
  menus.add([{ id: 'more', label: 'More', items: [] }], { after: 'c' });
  menus.add(items('d'), { in: 'more' });
  menus.hide('gone');
  menus.relabel('d', 'D');
  expect(show(menus, ['a', 'b', 'c', 'd', 'gone'])).toBe('File(a b c More(D))');
  expect(() => menus.hide('nope')).toThrow(
    'No menu entry has the id "nope". There are: file, a, b, gone, c, more, d.',
  );
  expect(() => menus.add([], { in: 'a' })).toThrow('"a" is a menu item, not a menu.');
});

it('leaves out missing commands, and the separators and menus that they would leave empty', () => {
  const menus = fileMenu('x', '-', 'a', '-', 'y', '-', 'b', '-', 'z');
  expect([show(menus, ['a', 'b']), show(menus, [])]).toEqual(['File(a - b)', '']);
});

it('shows no shortcut that a stronger keymap has taken', () => {
  expect(show(fileMenu('a', 'b'), ['a', 'b'], [{ 'Mod-k': 'b' }, { 'Mod-k': 'a' }])).toBe(
    'File(a b:Ctrl+K)',
  );
});
