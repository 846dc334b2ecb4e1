import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A folder imports only from those before it. */
const LAYERS = ['math', 'input', 'calculations', 'marking', 'practice', 'exports', 'charts', 'widgets'];
const SITE = ['layouts', 'pages', 'styles'];
const FIRST_DOM_LAYER = LAYERS.indexOf('charts');

const DOM_GLOBALS =
  `window self document navigator location history localStorage sessionStorage indexedDB fetch
  matchMedia getComputedStyle requestAnimationFrame addEventListener DOMParser XMLSerializer FileReader Worker
  Element HTMLElement`.split(/\s+/);

const TOO_HEAVY = [
  {
    regex: String.raw`/(solve|marking/check)\.ts$`,
    allowTypeImports: true,
    message: 'It loads every calculation. Use loadCalculation(kind).',
  },
  {
    regex: String.raw`^katex$|/katex\.ts$|^preact/compat`,
    allowTypeImports: true,
    message: 'It is too heavy for a lesson. Load it with import() when it is needed.',
  },
];

function layerRules(layer, { mayBeHeavy = false } = {}) {
  const position = LAYERS.indexOf(layer);
  const hasDom = position >= FIRST_DOM_LAYER;
  const later = [...LAYERS.slice(position + 1), ...SITE, 'cli'].join('|');
  const regex = String.raw`^(\.\.\x2f)+((${later})\x2f|(index|cli)\.ts$)`;
  const message = `${layer}/ may import only from: ${LAYERS.slice(0, position + 1).join(', ')}.`;
  const weight = hasDom && !mayBeHeavy ? TOO_HEAVY : [];
  const platform = hasDom ? [] : [{ regex: '^(preact|node:)', message: `${layer}/ must run anywhere.` }];
  const globals = hasDom ? [] : DOM_GLOBALS;
  return {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...weight, ...platform] }],
    'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    'no-restricted-globals': [
      'error',
      ...globals.map((name) => ({ name, message: 'Nothing above charts/ touches the DOM.' })),
    ],
  };
}

export default defineConfig(
  globalIgnores(['dist', '.astro']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // The type check knows the globals of the source; scripts and tests fail when run.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.map((layer) => ({ files: [`src/${layer}/**/*.{ts,tsx}`], rules: layerRules(layer) })),
  { files: ['src/widgets/steps/katex.ts'], rules: layerRules('widgets', { mayBeHeavy: true }) },
  { files: ['tests/**/*.{ts,tsx}'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
