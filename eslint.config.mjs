import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './scripts/noImportCycle.mjs';

/** Each layer of src, and the others that it may import. */
const LAYERS = {
  color: [],
  palette: ['color'],
  source: ['palette', 'color'],
  image: ['palette', 'color'],
  disk: ['source'],
  cli: ['lsp', 'disk', 'image', 'source', 'palette', 'color'],
  lsp: ['source', 'palette', 'color'],
  server: ['lsp', 'disk', 'source', 'color'],
  editor: ['lsp', 'image', 'source', 'palette', 'color'],
};
const WITHOUT_NODE = ['color', 'palette', 'source', 'lsp'];
const IN_EXTENSION_HOST = ['editor', 'lsp'];

const noVscode = { regex: '^vscode$', message: 'Only src/editor imports vscode.' };
const noNode = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This layer runs without Node.' };

const noParsers = {
  regex: '/source/(?!(imagePath|project/decodeText|syntax/pairLanguages)$)',
  allowTypeImports: true,
  message: 'Code is read in the server; the extension host loads no parser.',
};

const restrict = (files, patterns, more = {}) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }], ...more },
});

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = [...Object.keys(LAYERS), 'webview', 'extension'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const upward = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
    message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
  };
  const pure = WITHOUT_NODE.includes(layer);
  return restrict(
    [`src/${layer}/**`],
    [
      upward,
      ...(layer === 'editor' ? [] : [noVscode]),
      ...(IN_EXTENSION_HOST.includes(layer) ? [noParsers] : []),
      ...(pure ? [noNode] : []),
    ],
    pure ? { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname'] } : {},
  );
});

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test', 'test/fixtures', 'test/workspace'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts', 'webview/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { huescope: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'huescope/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      eqeqeq: 'error',
    },
  },
  ...layerRules,
  restrict(
    ['webview/**'],
    [
      noVscode,
      noNode,
      {
        regex: '^[./]+/src/(?!color/|protocol$|palette/palette$)',
        allowTypeImports: true,
        message: 'The page imports only protocol.ts, color/, palette/palette.ts and types.',
      },
    ],
  ),
);
