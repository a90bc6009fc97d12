import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, from the top down. A folder imports only from the rows below its own. */
const LAYERS = [
  ['serve'],
  ['cli'],
  ['run'],
  ['destinations'],
  ['workspace'],
  ['config', 'sources'],
  ['annotate', 'explain', 'report'],
  ['audit'],
  ['instrument', 'analysis', 'sarif'],
  ['policy'],
  ['verdicts'],
  ['origin'],
  ['flow'],
  ['model'],
  ['libraries', 'settings'],
  ['classfile'],
];
/** The same for the folders that know files, and nothing of classes. */
const FILE_LAYERS = [['zip'], ['writing'], ['files']];
/** The rows from `explain` down do no I/O. */
const OUTER_ROWS = LAYERS.findIndex((row) => row.includes('explain'));
const CORE = LAYERS.slice(OUTER_ROWS).flat();

const folder = (name) => `./src/${name}`;
const downwards = (layers) =>
  layers.flatMap((row, i) =>
    row.map((name) => ({
      target: folder(name),
      from: [...layers.slice(0, i + 1).flat(), 'index.ts'].filter((other) => other !== name).map(folder),
      message: 'Imports go down the layers in eslint.config.mjs.',
    })),
  );
const FILES = FILE_LAYERS.flat().map(folder);
const zones = [
  ...downwards(LAYERS),
  ...downwards(FILE_LAYERS),
  { target: CORE.map(folder), from: FILES, message: 'The core does no I/O.' },
  { target: FILES, from: LAYERS.flat().map(folder), message: 'These folders know nothing of the rest.' },
];

export default tseslint.config(
  { ignores: ['dist/', '.cache/', '**/target/', '**/build/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['bin/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked, importX.flatConfigs.typescript],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: CORE.map((name) => `src/${name}/**/*.ts`),
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(node:)?(fs|os|child_process|worker_threads)\\b', message: 'The core does no I/O.' },
          ],
        },
      ],
    },
  },
);
