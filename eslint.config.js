import js from '@eslint/js';
import angular from 'angular-eslint';
import jest from 'eslint-plugin-jest';
import playwright from 'eslint-plugin-playwright';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = [
  '**/*.spec.ts',
  'backend/test/**',
  'backend/bench/**',
  'frontend/e2e/**',
  'frontend/testing/**',
];

export default defineConfig(
  globalIgnores(['**/dist', '.angular', '.cache', '.nx', 'data', '**/test-results', 'frontend/src/app/api']),
  {
    files: ['**/*.{js,mjs,cjs,ts}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error' },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{backend,frontend,libs/*}/src/**/*.ts'],
    ignores: tests,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-console': 'error',
      // `import { type A }` still loads the module, and a worker thread would load all of Nest with it.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // Angular's HTTP error is no Error.
      '@typescript-eslint/only-throw-error': ['error', { allow: ['HttpErrorResponse'] }],
      '@typescript-eslint/unbound-method': ['error', { ignoreStatic: true }],
      'no-restricted-imports': [
        'error',
        { name: '@nestjs/common', importNames: ['forwardRef'], message: 'Imports point one way.' },
        {
          name: '@nestjs/typeorm',
          importNames: ['InjectRepository', 'InjectEntityManager'],
          message:
            'An injected repository runs outside the tenant’s transaction, where row-level security shows nothing and a rollback undoes nothing. Use tx.repository(Entity).',
        },
      ],
    },
  },
  {
    files: ['backend/src/**/*.ts'],
    ignores: [...tests, 'backend/src/platform/**', '**/*.repository.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.property.name=/^(query|queryOne|execute|repository|selectList)$/], CallExpression[callee.property.name="call"][callee.object.property.name="database"]',
          message: 'Statements belong in a *.repository.ts file.',
        },
      ],
    },
  },
  {
    files: ['frontend/src/**/*.ts'],
    ignores: tests,
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['frontend/src/app/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  {
    // Some files under backend/test hold tests that a `.test.ts` file imports, so the name alone is not enough.
    files: ['**/*.{spec,test}.{js,ts}', 'backend/test/**/*.{js,ts}', 'frontend/testing/**/*.ts'],
    ignores: ['frontend/e2e/**'],
    plugins: { jest },
    rules: {
      'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*', 'fc.assert'] }],
      'jest/no-disabled-tests': 'error',
      'jest/no-focused-tests': 'error',
      'jest/no-identical-title': 'error',
      'jest/valid-expect': 'error',
    },
  },
  {
    files: ['frontend/e2e/**/*.ts'],
    plugins: { playwright },
    rules: {
      'playwright/expect-expect': ['error', { assertFunctionPatterns: ['^expect'] }],
      'playwright/missing-playwright-await': 'error',
      'playwright/no-focused-test': 'error',
      'playwright/no-identical-title': 'error',
      'playwright/no-skipped-test': 'error',
      'playwright/valid-expect': 'error',
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
