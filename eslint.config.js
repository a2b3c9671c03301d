import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

/** The layers of core, each with the layers that it may import. */
const layers = {
  values: [],
  structures: ['values'],
  query: ['values'],
  indexes: ['values', 'structures', 'query'],
  engine: ['values', 'structures', 'query', 'indexes'],
  live: ['values', 'structures', 'query', 'indexes', 'engine'],
  persistence: ['values', 'engine', 'live'],
  collection: ['values', 'structures', 'query', 'indexes', 'engine', 'live', 'persistence', 'types'],
}

const tests = ['**/*.test.*', '**/*.test-d.*', '**/testing/**']

const forbidImports = (regex, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] })

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', 'docs/.vitepress/{cache,.temp}'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      // With noUncheckedIndexedAccess, `!` is how code says that an index is in bounds.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Documents are records whose keys come from users.
      '@typescript-eslint/no-dynamic-delete': 'off',
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      ...forbidImports('^@eddydb/core/(?!extend$)|/core/src', "Use core's public exports."),
    },
  },
  Object.entries(layers).map(([layer, allowed]) => ({
    files: [`packages/core/src/${layer}/**`],
    ignores: tests,
    rules: forbidImports(
      `^\\.\\./(?!(${allowed.join('|')})/)`,
      `${layer} may import only: ${allowed.join(', ') || 'nothing'}.`,
    ),
  })),
  {
    files: ['**/*.vue'],
    // The larger presets add rules of layout, which is Prettier's job.
    extends: [vue.configs['flat/essential']],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // vue-tsc finds undefined names, as tsc does in other files.
    rules: { ...typescript.configs.eslintRecommended.rules, 'vue/no-v-html': 'error' },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
)
