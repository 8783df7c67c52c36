import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Application, Commands, Keyboard, Keymap, Platform } from 'mortise/core';
import dispatchCases from './fixtures/keymap-dispatch.json' with { type: 'json' };

/** Every command exists and notes its name, but `off` is disabled. */
function setUp(options = {}, platform = 'linux') {
  const app = new Application({ name: 'A' });
  app.provide(Platform, platform);
  const keyboard = app.get(Keyboard);
  const keymap = new Keymap({ app, ...options });
  const commands = new Commands({ app, target: null });
  let ran;
  const command = (name) => ({ isEnabled: () => name !== 'off', run: () => (ran = name) });
  const has = { getOwnPropertyDescriptor: () => ({ configurable: true }) };
  commands.add(new Proxy({}, { ...has, get: (_, name) => command(name) }));
  const scope = { keymaps: [keymap], commands };
  const press = (...events) => {
    ran = null;
    const used = events.map((event) => keyboard.dispatch(event, scope));
    return ran ?? (used.at(-1) ? 'swallowed' : null);
  };
  const another = (bindings) => new Keymap({ app, bindings });
  return { keyboard, keymap, commands, press, another };
}
const ctrl = (key) => ({ key, ctrlKey: true });

it("chooses the binding that Racket's keymaps choose", () => {
  for (const { bindings, chosen, key, ctrl, meta, shift } of dispatchCases) {
    const { press } = setUp({ bindings: Object.fromEntries(bindings.map((keys) => [keys, keys])) });
    const name = { f5: 'F5', left: 'ArrowLeft' }[key];
    const event = { key: name, ctrlKey: ctrl, altKey: meta, shiftKey: shift };
    expect(press(event), JSON.stringify([bindings, event])).toBe(chosen);
  }
});

describe('notation', () => {
  const { keymap } = setUp();

  it.each([
    ['Mod-S', 'Ctrl-Shift-s'],
    ['shift-control-s', 'Ctrl-Shift-s'],
    [':c:S', 'Ctrl-Shift-s'],
    [':ESC;:c:c', 'Escape Ctrl-c'],
    ['s:c:F5', 'c:s:f5'],
    ['esc;a:x', 'esc;m:~s:x'],
    ['LEFT', 'left'],
    [':semicolon', ';'],
    ['Ctrl-; Ctrl--', 'Ctrl-; Ctrl--'],
    ['~c:colon', '~c:colon'],
    [':d:leftbuttondouble', 'Meta-LeftButtonDouble'],
  ])('writes %s as %s', (keys, canonical) => {
    expect(keymap.canonicalize(keys)).toBe(canonical);
  });

  it('reads every canonical form back as itself', () => {
    const stroke = fc
      .tuple(
        fc.constantFrom('', ':'),
        fc.subarray(['c:', '~m:', 's:', '~d:']),
        fc.constantFrom('a', '-', 'colon', 'semicolon', 'space', 'f12', 'numpad3', '?', 'tab'),
      )
      .map((parts) => parts.flat().join(''));
    const check = (strokes) => {
      const canonical = keymap.canonicalize(strokes.join(';'));
      expect(keymap.canonicalize(canonical)).toBe(canonical);
    };
    fc.assert(fc.property(fc.array(stroke, { minLength: 1, maxLength: 3 }), check), {
      seed: 1,
      numRuns: 2000,
    });
  });

  it.each([
    ['Hyper-s', '"Hyper" is not Mod'],
    ['x:s', '"x:" is not s:'],
    ['c:~c:s', 'both down and up'],
    ['Ctrl-Entre', 'no key called "Entre"'],
    ['c:x;', 'a key is missing'],
    ['', 'cannot be empty'],
  ])('refuses %j', (keys, reason) => {
    expect(() => keymap.bind(keys, 'save')).toThrow(reason);
  });

  it('labels keys as the platform does, and knows which the browser keeps', () => {
    const bindings = { 'Mod-Shift-s': 'a', 'Ctrl-w': 'b' };
    const shown = ['mac', 'windows'].map((os) =>
      setUp({ bindings }, os).keymap.bindings.map(({ label, isReserved }) => [label, isReserved]),
    );
    expect(shown.flat(2)).toEqual([
      '⌃W',
      false,
      '⇧⌘S',
      false,
      'Ctrl+W',
      true,
      'Ctrl+Shift+S',
      false,
    ]);
  });
});

describe('layouts', () => {
  const keys = 'Mod-s Mod-S Mod-/ Mod-Shift-7 Ctrl-[ Ctrl-Alt-[ [ Alt-f Alt-< numpad1'.split(' ');
  const bindings = Object.fromEntries(keys.map((each) => [each, each]));
  const altGr = { ctrlKey: true, altKey: true, getModifierState: (name) => name === 'AltGraph' };

  it.each([
    ['Caps Lock', 'linux', ctrl('S'), 'Mod-s'],
    ['Shift', 'linux', { ...ctrl('S'), shiftKey: true }, 'Mod-S'],
    ['Command', 'mac', { key: 's', metaKey: true }, 'Mod-s'],
    ['Control on a Mac', 'mac', ctrl('s'), null],
    ['Cyrillic', 'linux', { ...ctrl('ы'), code: 'KeyS' }, 'Mod-s'],
    ['Cyrillic on a bracket', 'linux', { ...ctrl('х'), code: 'BracketLeft' }, 'Ctrl-['],
    ['Cyrillic text', 'linux', { key: 'х', code: 'BracketLeft' }, null],
    ["Dvorak's O", 'linux', { ...ctrl('o'), code: 'KeyS' }, null],
    ["Dvorak's S", 'linux', { ...ctrl('s'), code: 'Semicolon' }, 'Mod-s'],
    ['a German slash', 'linux', { ...ctrl('/'), shiftKey: true, code: 'Digit7' }, 'Mod-/'],
    ['a shifted digit', 'linux', { ...ctrl('&'), shiftKey: true, code: 'Digit7' }, 'Mod-Shift-7'],
    ['a shifted slash', 'linux', { ...ctrl('?'), shiftKey: true, code: 'Slash' }, null],
    ['AltGr on a letter', 'windows', { ...altGr, key: 'ś', code: 'KeyS' }, null],
    ['AltGr on a bracket', 'windows', { ...altGr, key: '[', code: 'Digit8' }, '['],
    ['Option typing a letter', 'mac', { key: 'ƒ', code: 'KeyF', altKey: true }, null],
    ['Option typing a bracket', 'mac', { key: '[', code: 'Digit5', altKey: true }, '['],
    ['a dead key', 'linux', { key: 'Dead', code: 'BracketLeft' }, null],
    ['an input method', 'linux', { ...ctrl('s'), keyCode: 229 }, null],
    ['the number pad', 'linux', { key: '1', code: 'Numpad1' }, 'numpad1'],
  ])('reads %s', (_name, platform, event, command) => {
    expect(setUp({ bindings }, platform).press(event)).toBe(command);
  });

  it('uses Option as a modifier on request', () => {
    const { keyboard, press } = setUp({ bindings }, 'mac');
    keyboard.isOptionMeta = true;
    expect(press({ key: 'ƒ', code: 'KeyF', altKey: true })).toBe('Alt-f');
    expect(press({ key: '¯', code: 'Comma', altKey: true, shiftKey: true })).toBe('Alt-<');
  });
});

describe('sequences', () => {
  const bindings = { 'Ctrl-x Ctrl-s': 'save', 'c:x;u': 'undo', 'Ctrl-s': 'find' };

  it('wait for their next key, through modifiers and on any layout', () => {
    const { keyboard, press } = setUp({ bindings });
    expect([press(ctrl('x')), keyboard.prefix]).toEqual(['swallowed', 'Ctrl+X']);
    expect([press(ctrl('Control'), ctrl('s')), keyboard.prefix]).toEqual(['save', null]);
    expect(press(ctrl('x'), { key: 'г', code: 'KeyU' })).toBe('undo');
  });

  it('end at an unbound key, or when they are broken', () => {
    const { keyboard, press } = setUp({ bindings });
    let breaks = 0;
    keyboard.sequenceBroken.listen(() => breaks++);
    expect([press(ctrl('x'), { key: 'q' }), keyboard.unbound]).toEqual(['swallowed', 'Ctrl+X Q']);
    press(ctrl('x'));
    keyboard.breakSequence();
    keyboard.breakSequence();
    expect([press(ctrl('s')), breaks, keyboard.unbound]).toEqual(['find', 2, null]);
  });

  it('cannot start with the keys of a command, nor a command with theirs', () => {
    const { keymap } = setUp({ bindings });
    expect(() => keymap.bind(':c:x', 'cut')).toThrow('both a prefix and a command');
    expect(() => keymap.bind('Ctrl-s a', 'all')).toThrow('clashes with "Ctrl-s" (find)');
  });

  it('reach a surrounding scope that shares their prefix', () => {
    const { keyboard, commands, press, another } = setUp({ bindings });
    const events = [ctrl('x'), ctrl('f')];
    const scope = { keymaps: [another({ 'Ctrl-x Ctrl-f': 'open' })], commands };
    for (const event of events) keyboard.surround(event, scope);
    expect(press(...events)).toBe('open');
  });

  it('let Escape stand for Alt', () => {
    const { keymap, press } = setUp();
    const remove = keymap.bindMeta('Ctrl-f', 'sexp');
    expect(press({ ...ctrl('f'), altKey: true })).toBe('sexp');
    expect(press({ key: 'Escape' }, ctrl('f'))).toBe('sexp');
    remove();
    expect(keymap.bindings).toEqual([]);
  });
});

describe('chains', () => {
  it('rank by modifiers, and then by precedence', () => {
    const { keymap, press, another } = setUp({ bindings: { f5: 'own' } });
    keymap.chain(another({ f5: 'chained', 'c:f5': 'early' }));
    keymap.chain(another({ 'c:f5': 'late' }));
    expect([press({ key: 'F5' }), press(ctrl('F5'))]).toEqual(['own', 'early']);
    const remove = keymap.chain(another({ 'c:f5': 'first' }), { first: true });
    expect(press(ctrl('F5'))).toBe('first');
    remove();
    expect(press(ctrl('F5'))).toBe('early');
  });

  it('have no cycles', () => {
    const { keymap, another } = setUp();
    const [second, third] = [another(), another()];
    keymap.chain(second);
    second.chain(third);
    for (const each of [third, keymap]) expect(() => each.chain(keymap)).toThrow('cycle');
  });

  it('show their hits and misses to a grab, which can swallow them', () => {
    const { keymap, press, another } = setUp();
    keymap.chain(another({ a: 'first', b: 'second' }));
    const seen = [];
    keymap.addGrab(({ key }, binding) => seen.push(binding?.command) > 0 && key === 'b');
    expect([...'abc'].map((key) => press({ key }))).toEqual(['first', 'swallowed', null]);
    expect(seen).toEqual(['first', 'second', undefined]);
  });
});

it('passes on the character of a disabled command, but keeps its shortcut from the browser', () => {
  const { keymap, press } = setUp({ bindings: { x: 'save', y: 'off', 'Ctrl-y': 'off' } });
  keymap.bind('x', 'off');
  expect([{ key: 'x' }, { key: 'y' }, ctrl('y')].map((event) => press(event))).toEqual([
    'save',
    null,
    'swallowed',
  ]);
  keymap.bind('x', 'cut', { isNative: true });
  expect(press({ key: 'x' })).toBe(null);
});

it('takes a multiple click for a single one, unless it has its own binding', () => {
  const { press } = setUp({ bindings: { leftbutton: 'once', leftbuttondouble: 'twice' } });
  const keys = ['LeftButton', 'LeftButtonDouble', 'LeftButtonTriple', 'RightButton'];
  expect(keys.map((key) => press({ key }))).toEqual(['once', 'twice', 'once', null]);
});

it('lists and runs the standard keys that a scheme leaves alone', () => {
  const { keyboard, keymap, press } = setUp({
    schemes: {
      standard: { 'Ctrl-x': 'cut', 'Ctrl-z': 'undo', 'Ctrl-f': 'find' },
      emacs: { 'Ctrl-x k': 'close', 'Ctrl-f': 'off' },
    },
  });
  const live = () => keyboard.listBindings([keymap]).map(({ command }) => command);
  expect([live(), press(ctrl('x'))]).toEqual([['find', 'undo', 'cut'], 'cut']);
  keyboard.scheme = 'emacs';
  expect(live()).toEqual(['off', 'close', 'undo']);
  expect([press(ctrl('x'), { key: 'k' }), press(ctrl('f'))]).toEqual(['close', 'swallowed']);
});
