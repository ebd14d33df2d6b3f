import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, top to bottom. Each may import only from the rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['github', 'setup'],
  ['pipeline'],
  ['report', 'dairy'],
  ['graphs'],
  ['compare', 'validate', 'charts'],
  ['results'],
  ['numeric'],
  ['files'],
];

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const barred = LAYERS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    const pattern = {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${folder}/ imports only from the layers below it; see docs/architecture.md.`,
    };
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
  }),
);

export default defineConfig(
  globalIgnores(['dist', 'build', 'coverage']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Bytes are numbers, and the enum that names them is compared with them.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['test/**/*.ts', '*.ts'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  layerRules,
);
