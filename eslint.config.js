import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

const ENGINE = ['corpus', 'tokenizer', 'rules', 'formats', 'tagging', 'projection', 'evaluation', 'project'];

/** The folders that each folder may import from. */
const MAY_IMPORT = {
  corpus: [],
  tokenizer: ['corpus'],
  rules: ['corpus'],
  formats: ['corpus', 'tokenizer', 'rules'],
  tagging: ['corpus', 'rules'],
  projection: ['corpus', 'tagging'],
  evaluation: ['corpus', 'tagging'],
  project: ENGINE,
  storage: ['corpus', 'project'],
  worker: [...ENGINE, 'storage'],
  workspace: ['corpus', 'project', 'storage', 'worker'],
  app: [...ENGINE, 'storage', 'worker', 'workspace'],
  library: ENGINE,
  cli: ENGINE,
};

const HOST_MODULES = ['node:*', 'react', 'react-*', 'dexie', 'dexie-*', 'zustand', 'comlink'];
const HOST_GLOBALS = ['window', 'document', 'self', 'indexedDB', 'fetch', 'process', 'Buffer', 'console'];

const DEXIE_SCOPE =
  ':matches([callee.name=/^(liveQuery|useLiveQuery|transact)$/], [callee.property.name="transaction"])';

function boundary(folder) {
  const closed = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !MAY_IMPORT[folder].includes(other));
  const isEngine = ENGINE.includes(folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${closed.join('|')})/`,
      message: `${folder}/ may not import this folder: see docs/architecture.md.`,
    },
    { regex: '^(node:)?v8$', message: 'Changing a V8 flag while it compiles in the background can abort the process.' },
    ...(isEngine ? [{ group: HOST_MODULES, message: 'The engine runs in the page and in Node alike.' }] : []),
  ];
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(isEngine ? HOST_GLOBALS : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.js'],
    languageOptions: {
      globals: {
        process: 'readonly',
        console: 'readonly',
        URL: 'readonly',
        fetch: 'readonly',
        AbortSignal: 'readonly',
      },
    },
  },
  {
    files: ['src/**', 'bench/**/*.ts', 'build/**'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `CallExpression${DEXIE_SCOPE} > :function[async=false]`,
          message: 'Write an async function here: under any other, Dexie can lose the transaction at an await.',
        },
      ],
    },
  },
  { files: ['**/*.test.ts', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    plugins: { own: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'own/no-import-circles': 'error' },
  },
  Object.keys(MAY_IMPORT).map(boundary),
);
