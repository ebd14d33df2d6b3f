import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/, top to bottom. Each may import only from the rows below its own. */
const LAYERS = [
  ['action', 'cli'],
  ['github', 'setup'],
  ['pipeline'],
  ['config'],
  ['rufas'],
  ['report'],
  ['explain', 'baseline', 'graphs', 'dairy'],
  ['compare', 'formats', 'validate', 'charts'],
  ['results'],
  ['numeric'],
  ['files'],
];

/** The folders that may handle JSON as bytes. All others see columns and values. */
const JSON_HANDLERS = ['files', 'formats', 'baseline'];
const JSON_BYTES = {
  regex: '/files/json/(ascii|compact|fingerprint|indexed|lines|number|scan-while-reading|scanner|words)\\.js$',
  message: `Only ${JSON_HANDLERS.join('/, ')}/ handle JSON bytes; see docs/architecture.md.`,
};
const RUFAS_INSIDE = { regex: '/rufas/(?!index\\.js$)', message: 'Import from rufas/index.js.' };

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const barred = LAYERS.slice(0, index + 1)
      .flat()
      .filter((other) => other !== folder);
    const higherLayers = {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${folder}/ imports only from the layers below it; see docs/architecture.md.`,
    };
    const patterns = [higherLayers, RUFAS_INSIDE, ...(JSON_HANDLERS.includes(folder) ? [] : [JSON_BYTES])];
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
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
