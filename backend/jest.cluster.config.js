import unitTests from './jest.config.js';

/** Several instances on the system's PostgreSQL, Redis and Prometheus. */
export default {
  ...unitTests,
  testMatch: ['<rootDir>/test/cluster/*.test.ts'],
  testTimeout: 180_000,
  maxWorkers: 1,
};
