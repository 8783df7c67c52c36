import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import jsdoc from 'eslint-plugin-jsdoc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { stackZones, viewUsers, viewZone } from './scripts/lint/folders.js';
import { scriptRule } from './scripts/lint/script-rule.js';
import { styleRule } from './scripts/lint/style-rule.js';

const tests = ['**/*.test.{ts,js}', '**/testing/**'];

/** The packages that each package may import. Imports point one way. */
const layers = {
  core: [],
  prefs: ['core'],
  editor: ['core', 'prefs'],
  frame: ['core', 'prefs', 'editor'],
  'test-harness': [],
  cli: [],
};

const reachIntoPackage = {
  regex: `(^|/)(${Object.keys(layers).join('|')})/src/`,
  message: 'Import another package through its public subpath, such as mortise/core.',
};

const layerRules = Object.entries(layers).map(([name, below]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          reachIntoPackage,
          {
            regex: below.length > 0 ? `^mortise/(?!(${below.join('|')})(/|$))` : '^mortise/',
            message: `${name} may import ${below.join(', ') || 'no other package'}.`,
          },
        ],
      },
    ],
  },
}));

const keepToZones = (zones) => ({
  'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
});

export default defineConfig(
  {
    ignores: [
      '**/dist/**',
      '**/fixtures/**',
      'tests/docs/context.d.ts',
      'examples/server-files/files',
      '.server-files',
    ],
  },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['bench/peers/*.js', 'apps/site/assets/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // It cannot see through a mixin's base, and takes `this` for an imitation of the class.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // A hook's default body ignores the arguments that its overrides use.
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'ExportAllDeclaration', message: 'List exports by hand.' },
        { selector: 'TSImportType', message: 'Use `import type`, whose direction is checked.' },
      ],
    },
  },
  {
    files: ['**/*.test.ts', '**/testing/**/*.ts'],
    extends: [tseslint.configs.recommended],
    // Chai asserts through property reads.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['{packages,apps,examples,scripts}/**/*.{ts,js}'],
    ignores: [...tests, '**/*.config.js'],
    plugins: { jsdoc },
    rules: {
      'jsdoc/require-jsdoc': [
        'error',
        {
          require: { FunctionDeclaration: false },
          contexts: ['ExportNamedDeclaration[declaration]'],
          enableFixer: false,
        },
      ],
    },
  },
  {
    files: ['{packages,apps,examples}/**/*.ts'],
    ignores: tests,
    plugins: { browsers: { rules: { scripts: scriptRule, styles: styleRule } } },
    rules: {
      'browsers/scripts': 'error',
      'browsers/styles': 'error',
    },
  },
  layerRules,
  {
    files: ['packages/*/src/**/*.{ts,js}'],
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: keepToZones(stackZones),
  },
  {
    files: ['packages/editor/src/**/*.ts'],
    ignores: [...tests, ...viewUsers],
    rules: keepToZones([...stackZones, viewZone]),
  },
  {
    files: ['apps/*/src/**/*.ts', 'examples/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [reachIntoPackage] }] },
  },
  {
    files: ['packages/{core,prefs,editor}/src/**/*.ts'],
    ignores: [...tests, 'packages/editor/src/**/view/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'customElements', 'HTMLElement'].map((name) => ({
          name,
          message: 'Models run in Node too. Only views and frames touch the DOM.',
        })),
      ],
    },
  },
);
