import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids, in these files, every import that matches the pattern. */
function boundary(files, regex, message) {
  return {
    files,
    ignores: ['**/*.test.*'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['.next', '.cache', 'out', 'dist', 'public', 'test-results', 'next-env.d.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: ['error', 'smart'],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['e2e/**', '**/*.test.*'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-properties': [
        'error',
        { property: 'waitForTimeout', message: 'Wait for a condition, not for a time.' },
      ],
    },
  },
  boundary(['components/**'], '(^@|\\.\\.)/app/', 'Imports go from app to components to lib.'),
  boundary(
    ['lib/**'],
    '(^@|\\.\\.)/(app|components)/',
    'Imports go from app to components to lib.',
  ),
  boundary(['lib/engine/*'], '^(?!\\./)', 'The engine imports nothing outside itself.'),
  boundary(
    ['lib/engine/*/**'],
    '^(?!\\.)|^\\.\\./\\.\\./',
    'The engine imports nothing outside itself.',
  ),
  boundary(
    ['content/**'],
    '^@/|\\.\\./(app|components|lib)/',
    'A demo imports only npm packages and other demo files.',
  ),
);
