import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder may import only from those before it. The pure ones make up the library.
const PURE = [
  'language',
  'base',
  'spline',
  'faces',
  'solid',
  'field',
  'mesh',
  'analysis',
  'scene',
  'link',
  'gallery',
  'formats',
  'library',
];
const LAYERS = [...PURE, 'render', 'editor', 'xr', 'ui', 'server', 'cli'];
const NODE_ONLY = ['server', 'cli'];

const portableGlobals = new Set([
  ...Object.keys(globals.builtin),
  'atob',
  'btoa',
  'TextDecoder',
  'TextEncoder',
  'WebAssembly',
]);
const platformGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !portableGlobals.has(name),
);

function layerRules(layer, position) {
  const later = LAYERS.slice(position + 1);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${LAYERS.join('|')})/(?!index\\.ts$)`,
      message: 'Import another folder through its index.ts.',
    },
  ];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: 'Imports point up the layers only.',
    });
  }
  if (!NODE_ONLY.includes(layer)) patterns.push({ regex: '^node:', message: 'This runs in browsers.' });
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(PURE.includes(layer) ? platformGlobals : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text stays text: build elements instead.",
        })),
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  LAYERS.map(layerRules),
  {
    files: ['src/**/*.ts'],
    // These speak only English.
    ignores: ['src/{cli,library}/**', 'src/server/{certificate,start-server,gallery/database}.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'NewExpression[callee.name=/^(InputError|Misreading|Damaged|Unbuildable)$/] > ',
          'Property:matches([key.name=/^(label|placeholder)$/], [key.value=/^(aria-label|data-tip)$/]) > .value',
          'CallExpression[callee.name="h"] > ObjectExpression ~ *',
        ].map((place) => ({
          selector: `${place}:matches(Literal[value=/[A-Za-z][a-z]{2}/], TemplateLiteral:has(> TemplateElement[value.raw=/[a-z]{3}/]))`,
          message: 'People read this: pass it through tr().',
        })),
      ],
    },
  },
);
