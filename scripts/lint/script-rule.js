import { harmless } from './harmless.js';
import { isDoubtful, pathsOfEvent, pathsOfGlobal, pathsOfMember } from './script-features.js';
import { browsersWithout, findFeature, nameBrowsers, partsOf } from './support.js';

/** @typedef {Parameters<import('eslint').SourceCode['getScope']>[0]} Node */
/**
 * @typedef {object} Services What typescript-eslint's parser gives a rule.
 * @property {import('typescript').Program} program
 * @property {(node: object) => import('typescript').Type} getTypeAtLocation
 */

/**
 * Reports the globals, members, options and events that a supported browser lacks, unless the file
 * tests for them with `in` or `typeof`.
 * @type {import('eslint').Rule.RuleModule}
 */
export const scriptRule = {
  meta: {
    type: 'problem',
    messages: {
      missing: "{{ path }} is missing from {{ browsers }}. Test for it with 'in' and fall back.",
    },
  },
  create(context) {
    /** @type {Services} */
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    /** @type {{ node: Node, name: string, path: string | undefined }[]} */
    const uses = [];
    const tested = new Set();

    /**
     * @param {Node} owner
     * @param {Node} key
     */
    function useMember(owner, key) {
      const name = nameOf(key);
      if (!isDoubtful(name)) return;
      const path = pathsOfMember(program, getTypeAtLocation(owner), name).find(findFeature);
      uses.push({ node: key, name, path });
    }

    /** @param {Node} callee */
    function pathOfCallee(callee) {
      const name = nameOf(callee);
      const paths =
        callee.type === 'MemberExpression'
          ? pathsOfMember(program, getTypeAtLocation(callee.object), name)
          : pathsOfGlobal(name);
      // A constructor is filed inside its class.
      return paths.flatMap((path) => [`${path}.${name}`, path]).find(findFeature);
    }

    /** @param {Extract<Node, { arguments: unknown }>} call */
    function useArguments({ callee, arguments: args }) {
      const [first] = args;
      if (callee.type === 'MemberExpression' && nameOf(callee) === 'addEventListener' && first) {
        const type = getTypeAtLocation(callee.object);
        const name = first.type === 'Literal' ? nameOf(first) : '';
        uses.push({
          node: first,
          name: `on${name}`,
          path: pathsOfEvent(type, name).find(findFeature),
        });
      }
      const options = args.flatMap((each) =>
        each.type === 'ObjectExpression' ? each.properties : [],
      );
      const path = options.length > 0 && pathOfCallee(callee);
      if (!path) return;
      for (const option of options) {
        const name = option.type === 'Property' && nameOf(option.key);
        const part = partsOf(path).find((each) => `_${each}`.endsWith(`_${name}_parameter`));
        if (name && part) uses.push({ node: option, name, path: `${path}.${part}` });
      }
    }

    return {
      MemberExpression(node) {
        if (!node.computed) useMember(node.object, node.property);
      },
      ObjectPattern(node) {
        for (const each of node.properties) if (each.type === 'Property') useMember(node, each.key);
      },
      TaggedTemplateExpression({ tag, quasi }) {
        if (!['html', 'svg'].includes(nameOf(tag))) return;
        for (const node of quasi.quasis) {
          const name = /@(\w+)="?$/.exec(node.value.raw)?.[1];
          const paths = ['HTMLElement', 'Element'].map((owner) => `api.${owner}.${name}_event`);
          if (name) uses.push({ node, name: `on${name}`, path: paths.find(findFeature) });
        }
      },
      CallExpression: useArguments,
      NewExpression: useArguments,
      BinaryExpression({ operator, left }) {
        if (operator === 'in') tested.add(nameOf(left));
      },
      UnaryExpression({ operator, argument }) {
        if (operator === 'typeof') tested.add(nameOf(argument));
      },
      'Program:exit'(node) {
        const { through, variables } = context.sourceCode.getScope(node);
        for (const reference of [...through, ...variables.flatMap((each) => each.references)]) {
          if (
            Reflect.get(reference, 'isTypeReference') &&
            !Reflect.get(reference, 'isValueReference')
          )
            continue;
          const identifier = /** @type {Node} */ (reference.identifier);
          const name = nameOf(identifier);
          uses.push({
            node: identifier,
            name,
            path: pathsOfGlobal(name).find(findFeature),
          });
        }
        for (const { node, name, path } of uses) {
          if (!path || tested.has(name) || harmless.has(path)) continue;
          const browsers = nameBrowsers(browsersWithout(path));
          if (browsers) context.report({ node, messageId: 'missing', data: { path, browsers } });
        }
      },
    };
  },
};

/**
 * @param {Node} node
 * @returns {string}
 */
function nameOf(node) {
  if (node.type === 'MemberExpression') return nameOf(node.property);
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'Identifier' ? node.name : '';
}
