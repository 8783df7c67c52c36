import { parse, walk } from 'css-tree';
import { browsersWithout, findFeature, partsOf } from './support.js';

/**
 * A use of a feature.
 * @typedef {object} Use
 * @property {string} path Where MDN files it.
 * @property {number} offset
 * @property {string[]} [prefixes] Those with which its rule also has it.
 */

const prefixed = /^(-webkit-|-moz-)?(.*)$/;

/** MDN files these units under the names of their families. */
const unitFamilies = {
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
  container_query_length_units: /^cq/,
};

/**
 * Finds what a style sheet uses that a supported browser lacks. What is inside `@supports` is left
 * out, and so is a value that follows another for the same property.
 * @param {string} css
 * @param {(offset: number) => void} onUnreadable Hears of the parts that cannot be checked.
 */
export function findMissingStyles(css, onUnreadable) {
  /** @type {Use[]} */
  const uses = [];
  const sheet = parse(markNestedRules(css), {
    positions: true,
    parseCustomProperty: true,
    onParseError: ({ offset }) => onUnreadable(offset),
  });
  walk(sheet, function (node) {
    if (node.type === 'Atrule' && node.name === 'supports') return walk.skip;
    const offset = node.loc?.start.offset ?? 0;
    const siblings = this.block?.children.toArray().filter((each) => each.type === 'Declaration');
    if (node.type === 'Declaration') {
      const [, , name] = prefixed.exec(node.property) ?? [];
      const spellings = (siblings ?? []).map(({ property }) => prefixed.exec(property) ?? []);
      const prefixes = spellings.filter((each) => each[2] === name).map((each) => each[1] ?? '');
      const owner =
        this.atrule && !this.rule && findFeature(`css.at-rules.${this.atrule.name}.${name}`);
      const path = owner ? `css.at-rules.${this.atrule?.name}.${name}` : `css.properties.${name}`;
      // A prefixed property with no plain twin is meant for the browsers that know it.
      if (name === node.property) uses.push({ path, offset, prefixes });
      const first = siblings?.find(({ property }) => property === node.property);
      return first && first !== node ? walk.skip : undefined;
    }
    const path = pathsOf(node, this.declaration?.property, this.atrule?.name).find(findFeature);
    if (path) uses.push({ path, offset });
    return undefined;
  });
  return uses
    .map((use) => ({ ...use, browsers: browsersWithout(use.path, use.prefixes) }))
    .filter(({ browsers }) => browsers.length > 0);
}

/**
 * The parser knows a nested rule only by a leading `&`. One takes the place of the space before
 * each selector, which keeps the offsets.
 * @param {string} css
 */
function markNestedRules(css) {
  return css
    .replace(/\/\*.*?\*\//gs, (comment) => ' '.repeat(comment.length))
    .replace(/([{};]\s*)\s(?=[^\s@&{};][^{};]*\{)/g, '$1&');
}

/**
 * Where MDN may file a node, best first.
 * @param {import('css-tree').CssNode} node
 * @param {string} [property] The one whose value it is in.
 * @param {string} [atRule] The one that it is in.
 */
function pathsOf(node, property, atRule) {
  switch (node.type) {
    case 'Atrule':
      return [`css.at-rules.${node.name}`];
    case 'Feature':
      return [`css.at-rules.${atRule}.${node.name}`];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return node.name.startsWith('-') ? [] : [`css.selectors.${node.name}`];
    case 'Identifier':
      return [
        `css.properties.${property}.${node.name}`,
        `css.types.color.system-color.${node.name.toLowerCase()}`,
      ];
    case 'Function':
      return [
        `css.types.${node.name}`,
        `css.properties.${property}.${node.name}`,
        ...partsOf('css.types').map((type) => `css.types.${type}.${node.name}`),
      ];
    case 'Dimension': {
      const family = Object.entries(unitFamilies).find(([, units]) => units.test(node.unit));
      return [`css.types.length.${family?.[0] ?? node.unit}`];
    }
    default:
      return [];
  }
}
