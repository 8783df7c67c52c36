import { expect, it, vi } from 'vitest';
import { Application, Stores } from 'mortise/core';
import { definePreference, Preferences } from 'mortise/prefs';

const size = definePreference({ name: 'size', default: 12, validate: Number.isInteger });

it('stores a value for the next start, and tells listeners', async () => {
  const app = new Application({ name: 'A' });
  const heard = [];
  app.get(Preferences).listen(size, (value) => heard.push(value));
  app.get(Preferences).set(size, 14);
  await app.idle();
  const next = new Preferences({ app });
  await next.load();
  expect([heard, next.get(size)]).toEqual([[14], 14]);
});

it('refuses an invalid value, and ignores a stored one', async () => {
  const app = new Application({ name: 'A' });
  await app
    .get(Stores)
    .open('preferences')
    .write([['size', { version: 1, value: 'huge' }]]);
  const preferences = app.get(Preferences);
  await preferences.load();
  expect(() => preferences.set(size, 1.5)).toThrow('1.5 is not a valid value for size.');
  expect(preferences.get(size)).toBe(12);
});

const tags = definePreference({
  name: 'tags',
  default: new Set(),
  validate: (value) => value instanceof Set,
  marshal: { toJSON: (value) => [...value], fromJSON: (json) => new Set(json.map(String)) },
});
const recent = definePreference({ name: 'r', default: [], validate: Array.isArray, isState: true });

function setUp() {
  const app = new Application({ name: crypto.randomUUID() });
  return { app, preferences: app.get(Preferences), store: app.get(Stores).open('preferences') };
}

it.each([
  [{ default: true }, false, [0, 'true', null]],
  [{ default: 4 }, 1.5, ['4', null, [4]]],
  [{ default: 'a' }, '', [1, {}]],
  [{ default: ['a'] }, [], ['a', ['b', 1], { 0: 'a' }]],
  [{ default: { at: [{ x: 0 }] } }, { at: [{ x: 2 }] }, [{}, null, { at: [{ x: '2' }] }]],
  [{ default: null, choices: [{ value: null }, { value: 'b' }] }, 'b', ['c', 0]],
])('checks values by %j when there is no validate', async (given, right, wrongs) => {
  const preference = definePreference({ name: 'p', ...given });
  for (const wrong of wrongs) {
    const { preferences, store } = setUp();
    await store.write([['p', { version: 1, value: wrong }]]);
    await preferences.load();
    expect(preferences.get(preference)).toEqual(given.default);
    expect(() => preferences.set(preference, wrong)).toThrow('is not a valid value for p.');
    preferences.set(preference, right);
    expect(preferences.get(preference)).toEqual(right);
  }
});

it.each([[null], [[]], [{}], [new Set('a')], [{ tags: [] }]])(
  'asks for validate when the default is %j',
  (usual) => {
    expect(() => definePreference({ name: 'p', default: usual })).toThrow('p needs validate');
  },
);

it('takes a Standard Schema, and gives its reasons', () => {
  const schema = (validate) => Object.assign(() => true, { '~standard': { validate } });
  const word = definePreference({
    name: 'word',
    default: 'a',
    validate: schema((value) => (value ? { value } : { issues: [{ message: 'It is empty.' }] })),
  });
  expect(() => setUp().preferences.set(word, '')).toThrow('for word. It is empty.');
  const validate = schema(async (value) => ({ value }));
  expect(() => definePreference({ ...word, validate })).toThrow('must be synchronous');
});

it('refuses a number out of range, a lossy value, a bare name and a duplicate name', () => {
  const { preferences } = setUp();
  const ranged = { ...size, range: { min: 6, max: 40 } };
  expect(() => preferences.set(ranged, 41)).toThrow('It must be from 6 to 40.');
  expect(() => preferences.get(size)).toThrow('Two different preferences are called size.');
  expect(() => preferences.set({ ...tags, marshal: undefined }, new Set('a'))).toThrow('survive');
  expect(() => preferences.get('size')).toThrow(`"size" is not a preference's definition.`);
});

it('marshals, validates once, and survives stored data that makes unmarshalling throw', async () => {
  const { preferences, store } = setUp();
  await store.write([['tags', { version: 1, value: 7 }]]);
  await preferences.load();
  expect(preferences.get(tags)).toBe(tags.default);
  preferences.set(tags, new Set('ab'));
  expect(preferences.get(tags)).toBe(preferences.get(tags));
  expect(await store.get('tags')).toEqual({ version: 1, value: ['a', 'b'] });
});

it('asks every veto before any listener, and tells only of real changes', () => {
  const { preferences } = setUp();
  const log = [];
  preferences.listen(size, (value) => log.push(`first ${value}`));
  preferences.listen(size, (value) => log.push(`second ${value}`));
  preferences.addVeto(size, (value) => value !== 13);
  expect([13, 14, 14].map((value) => preferences.set(size, value))).toEqual([false, true, true]);
  expect(log).toEqual(['first 14', 'second 14']);
});

it("restores the site's defaults, and keeps state and unknown keys", async () => {
  const { preferences, store } = setUp();
  await store.write([['future', { version: 1, value: 1 }]]);
  await preferences.load();
  expect(() => preferences.addSiteDefaults({ size: 20 })).toThrow('no preference called “size”');
  preferences.set(size, 14);
  preferences.set(recent, ['a']);
  const remove = preferences.addSiteDefaults({ size: 20 });
  expect(preferences.get(size)).toBe(14);
  preferences.restoreDefaults();
  expect([preferences.get(size), [...(await store.entries()).keys()]]).toEqual([
    20,
    ['future', 'r'],
  ]);
  remove();
  expect(preferences.get(size)).toBe(12);
});

it('imports all of an export or nothing', () => {
  const [from, to] = [setUp().preferences, setUp().preferences];
  from.set(size, 14);
  from.set(tags, new Set('a'));
  from.set(recent, ['secret']);
  const text = from.export();
  to.register(size);
  expect(() => to.import(text)).toThrow('no preference called “tags”');
  to.register(tags);
  expect(() => to.import(text.replace('14', '1.5'))).toThrow('“size” is not valid');
  expect(() => to.import(text.replace('"version": 1', '"version": 2'))).toThrow('another version');
  expect(() => to.import('{')).toThrow('not a preferences file');
  expect(to.get(size)).toBe(12);
  to.import(text);
  expect([to.get(size), to.get(tags), to.get(recent)]).toEqual([14, new Set('a'), []]);
});

it('agrees with another tab after both wrote at once', async () => {
  const { app, preferences } = setUp();
  const other = new Preferences({ app });
  await Promise.all([preferences.load(), other.load()]);
  preferences.set(size, 14);
  other.set(size, 15);
  preferences.set(tags, new Set('a'));
  const views = () => [preferences, other].map((tab) => [tab.get(size), [...tab.get(tags)]]);
  await vi.waitFor(() => expect(views()).toEqual(Array(2).fill([15, ['a']])));
  app.dispose();
});

it('works on when storing fails, and says so once', async () => {
  const { app, preferences, store } = setUp();
  const errors = [];
  app.errorReported.listen((error) => errors.push(error.message));
  store.write = () => Promise.reject(new Error('full'));
  preferences.set(size, 14);
  preferences.set(size, 15);
  await app.idle();
  expect([preferences.get(size), errors]).toEqual([15, [expect.stringMatching('not be stored')]]);
});
