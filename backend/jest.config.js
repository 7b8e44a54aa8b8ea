import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => join(fileURLToPath(new URL('..', import.meta.url)), path);

const swcOptions = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));
delete swcOptions.$schema;
// The build points the alias at the compiled library. Tests read its source instead.
delete swcOptions.jsc.paths;
delete swcOptions.jsc.baseUrl;

/** Unit tests, which stand beside the code and need no server. */
export default {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/{src,tools}/**/*.spec.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^@kutuk/locale/(.*)$': fromRoot('libs/locale/src/$1'),
    '^(\\.{1,2}/.*)\\.js$': '$1',
    // Its ES module imports JSON in a way that Jest warns of at length.
    '^libphonenumber-js/min$': fromRoot('node_modules/libphonenumber-js/min/index.cjs'),
  },
  transform: { '\\.ts$': ['@swc/jest', { ...swcOptions, swcrc: false, sourceMaps: 'inline' }] },
  testTimeout: 60_000,
};
