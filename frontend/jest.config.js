import presets from 'jest-preset-angular/presets/index.js';

/** Tests of the console's logic, which stand beside the code and need no browser. */
export default {
  ...presets.createCjsPreset(),
  roots: ['<rootDir>/src'],
  testMatch: ['**/*.spec.ts'],
  setupFilesAfterEnv: ['<rootDir>/testing/setup.ts'],
  moduleNameMapper: {
    '^@kutuk/locale/(.*)$': '<rootDir>/../libs/locale/src/$1',
    // The locale library names its imports as Node does, with `.js`.
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transformIgnorePatterns: ['node_modules/(?!.*\\.mjs$|@jsverse/|marked/)'],
  testTimeout: 30_000,
};
