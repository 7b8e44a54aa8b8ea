import unitTests from './jest.config.js';

/** API tests, which run the built server on a real PostgreSQL. */
export default {
  ...unitTests,
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/cluster/'],
  globalSetup: '<rootDir>/test/support/jest-setup.js',
  globalTeardown: '<rootDir>/test/support/jest-teardown.js',
  testSequencer: '<rootDir>/test/support/longest-first.js',
  testTimeout: 120_000,
  // One more than a small machine has cores, because the long files spend much of their time waiting.
  maxWorkers: 3,
};
