import { createRequire } from 'node:module';
import browserslist from 'browserslist';
import { root } from '../lib/process.js';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */
/** @typedef {{ id: import('@mdn/browser-compat-data').BrowserName, version: string }} Browser */

/** @type {import('@mdn/browser-compat-data').CompatData} */
const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The oldest version of each browser in package.json's `browserslist`. */
export const oldestBrowsers = /** @type {Browser[]} */ (
  browserslist(null, { path: root })
    .map((entry) => entry.split(/[ -]/))
    .map(([id, version = '']) => ({ id, version }))
    .sort((one, other) => compare(one.version, other.version))
    .filter(({ id }, index, all) => all.findIndex((each) => each.id === id) === index)
    .sort((one, other) => String(one.id).localeCompare(String(other.id)))
);

/**
 * Looks up MDN's data.
 * @param {string} path Such as `api.Clipboard.read`.
 * @returns {Feature | undefined}
 */
export function findFeature(path) {
  /** @type {unknown} */
  let found = data;
  for (const key of path.split('.')) {
    found = found && Object.hasOwn(found, key) ? Reflect.get(found, key) : undefined;
  }
  return /** @type {Feature | undefined} */ (found);
}

/**
 * The names of a feature's parts.
 * @param {string} path
 */
export function partsOf(path) {
  return Object.keys(findFeature(path) ?? {}).filter((key) => key !== '__compat');
}

/**
 * The oldest browsers that lack a feature, but not the one that it is part of: there, the use of
 * that one is what needs a fallback.
 * @param {string} path
 * @param {string[]} [prefixes] Those with which it is also written.
 */
export function browsersWithout(path, prefixes = []) {
  const withoutWhole = lacking(path.replace(/\.[^.]*$/, ''), []);
  return lacking(path, prefixes).filter((browser) => !withoutWhole.includes(browser));
}

/**
 * A browser that has a feature in part has it.
 * @param {string} path
 * @param {string[]} prefixes
 */
function lacking(path, prefixes) {
  const support = findFeature(path)?.__compat?.support;
  if (!support) return [];
  return oldestBrowsers.filter(
    ({ id, version }) =>
      ![support[id] ?? []]
        .flat()
        .filter(({ flags, alternative_name }) => !flags && !alternative_name)
        .filter(({ prefix }) => !prefix || prefixes.includes(prefix))
        .some(
          (each) =>
            hasReached(version, each.version_added) && !hasReached(version, each.version_removed),
        ),
  );
}

/**
 * Writes browsers as the README does: `Chrome 123, Safari 17.5`.
 * @param {Browser[]} browsers
 */
export function nameBrowsers(browsers) {
  return browsers.map(({ id, version }) => `${data.browsers[id].name} ${version}`).join(', ');
}

/**
 * @param {string} version
 * @param {string | boolean | undefined} since As MDN gives it: `17.5`, `≤18`, `preview` or false.
 */
function hasReached(version, since) {
  const number = /[\d.]+/.exec(String(since))?.[0];
  return number !== undefined && compare(version, number) >= 0;
}

/**
 * @param {string} one
 * @param {string} other
 */
function compare(one, other) {
  return one.localeCompare(other, 'en', { numeric: true });
}
