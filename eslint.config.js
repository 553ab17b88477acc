import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { SOURCE_FOLDERS } from './build/lint/folder-graph.js';
import { importOrder } from './build/lint/import-order.js';

const NODE = { group: ['node:*'], message: 'This layer has no Node.' };
const ELECTRON = { regex: '^electron$', message: 'Only electron/main imports Electron.' };

/** `Op.Add`, `node.op` or `op`. */
const OPCODE =
  ":matches([object.name='Op'][computed=false], [property.name='op'], Identifier[name='op'])";

/** @param {object[]} patterns */
function forbidImports(...patterns) {
  return { 'no-restricted-imports': ['error', { patterns }] };
}

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'test/bench/programs', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{shared,electron,renderer,cli,build}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: SOURCE_FOLDERS.map((folder) => `${folder}/**`),
    plugins: { joop: { rules: { 'import-order': importOrder } } },
    rules: { 'joop/import-order': 'error' },
  },
  {
    files: ['shared/**'],
    rules: {
      ...forbidImports(NODE, ELECTRON),
      'no-restricted-globals': [
        'error',
        ...['process', 'console', 'Buffer', 'Date', 'performance', 'fetch', 'window', 'document'],
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['shared/joopathon/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.name=/^(andThen|attempt|postpone|mapLater)$/] > :function',
          message: 'Pending work is plain data: name a top-level function, and pass its state.',
        },
        {
          selector: `BinaryExpression[operator=/^([<>]=?|[-+])$/] > ${OPCODE}`,
          message: 'The order of opcodes means nothing: ask for a family in code/families.ts.',
        },
      ],
    },
  },
  { files: ['renderer/**'], rules: forbidImports(NODE, ELECTRON) },
  { files: ['electron/host/**', 'cli/**'], rules: forbidImports(ELECTRON) },
);
