import { harmless } from './harmless.js';
import { findMissingStyles } from './style-features.js';
import { nameBrowsers } from './support.js';

/** @typedef {Parameters<import('eslint').SourceCode['getScope']>[0]} Node */

const styleObjects = [
  'CallExpression[callee.property.name=/^(theme|baseTheme)$/] > ObjectExpression:first-child',
  'CallExpression[callee.name=styleMap] > ObjectExpression',
  'CallExpression[callee.property.name=assign][arguments.0.property.name=style] > ObjectExpression',
].join();

/**
 * Reports the CSS that a supported browser lacks: in `css` templates and those that follow the
 * comment `css`, in CodeMirror themes, in `styleMap`, and in what is assigned to a `style`.
 * @type {import('eslint').Rule.RuleModule}
 */
export const styleRule = {
  meta: {
    type: 'problem',
    messages: {
      missing: '{{ path }} is missing from {{ browsers }}. Add a prefix, a fallback or @supports.',
      unreadable: 'This CSS cannot be read, and so not checked.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    /**
     * @param {string} css
     * @param {(offset: number) => number} locate Where in the file an offset in the CSS is.
     */
    function check(css, locate) {
      /** @param {number} offset */
      const at = (offset) => sourceCode.getLocFromIndex(locate(offset));
      const missing = findMissingStyles(css, (offset) => {
        context.report({ loc: at(offset), messageId: 'unreadable' });
      });
      for (const { path, offset, browsers } of missing) {
        if (harmless.has(path)) continue;
        const data = { path, browsers: nameBrowsers(browsers) };
        context.report({ loc: at(offset), messageId: 'missing', data });
      }
    }

    /**
     * The text of a literal, with a comment of the same length for each expression in it.
     * @param {Node} node
     */
    function textOf(node) {
      if (node.type === 'Literal') return String(node.value);
      if (node.type !== 'TemplateLiteral') return '';
      let text = '';
      for (const quasi of node.quasis) {
        const gap = startOf(quasi) - startOf(node) - text.length;
        text += (gap > 0 ? `/*${' '.repeat(gap - 4)}*/` : '') + quasi.value.raw;
      }
      return text;
    }

    /**
     * Checks properties in camel case, and the rules nested among them.
     * @param {Extract<Node, { type: 'ObjectExpression' }>} object
     */
    function checkObject({ properties }) {
      let css = 'a{';
      /** @type {{ offset: number, node: Node }[]} */
      const places = [];
      for (const node of properties) {
        if (node.type !== 'Property') continue;
        const key =
          node.key.type === 'Identifier' && !node.computed ? node.key.name : textOf(node.key);
        if (node.value.type === 'ObjectExpression') {
          if (key) check(`${key}{}`, () => startOf(node));
          if (!key.startsWith('@supports')) checkObject(node.value);
        } else if (key) {
          places.push({ offset: css.length, node });
          css += `${dashed(key)}:${textOf(node.value)};`;
        }
      }
      check(`${css}}`, (at) => startOf(places.findLast(({ offset }) => offset <= at)?.node));
    }

    return {
      [styleObjects]: checkObject,
      TemplateLiteral(node) {
        const mark = sourceCode.getTokenBefore(node, { includeComments: true })?.value.trim();
        if (mark === 'css') check(textOf(node), (offset) => startOf(node) + 1 + offset);
      },
      AssignmentExpression(node) {
        const name = /\bstyle\.(\w+)$/.exec(sourceCode.getText(node.left))?.[1];
        if (!name) return;
        const start = name === 'cssText' ? '' : `${dashed(name)}:`;
        check(`a{${start}${textOf(node.right)}}`, () => startOf(node));
      },
    };
  },
};

/** @param {Node} [node] */
function startOf(node) {
  return node?.range?.[0] ?? 0;
}

/**
 * A property as CSS writes it. In a theme, `_` begins a suffix that lets a property be repeated.
 * @param {string} name
 */
function dashed(name) {
  if (name.startsWith('--')) return name;
  const plain = name.replace(/_.*/, '').replace(/^webkit/, 'Webkit');
  return plain.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
