const backend = (...folders) => `^backend/src/(${folders.join('|')})/`;
const core = ['citizens', 'query', 'bulk-edits', 'ai', 'credits', 'audit'];

/** Lets the given backend folders import from themselves and the lower ones, and from no other. */
const layer = (folders, lower) => ({
  name: `${folders[0]}-imports-downwards`,
  severity: 'error',
  from: { path: backend(...folders), pathNot: '\\.spec\\.ts$' },
  to: { path: '^backend/src/', pathNot: backend(...folders, ...lower) },
});

const features = (...names) => `^frontend/src/app/features/(${names.join('|')})/`;

/**
 * The console's features that other features may import, from the lowest tier up. A feature imports only from a lower
 * tier, and one that is not listed is above them all, so no cycle can form between feature folders.
 */
const FEATURE_TIERS = [
  ['credits', 'sign-in'],
  ['briefings', 'questions'],
  ['anomalies', 'audit', 'duplicates', 'households', 'imports', 'lists', 'privacy', 'reports'],
  ['checks', 'register'],
];

const featureRules = [...FEATURE_TIERS, ['[^/]+']].map((tier, index) => ({
  name: 'console-features-form-no-cycle',
  severity: 'error',
  from: { path: features(...tier) },
  // `$1` is the importing feature itself.
  to: { path: features('[^/]+'), pathNot: features('$1', ...FEATURE_TIERS.slice(0, index).flat()) },
}));

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'libraries-know-no-application',
      severity: 'error',
      from: { path: '^libs/' },
      to: { path: '^(backend|frontend)/' },
    },
    layer(['platform'], []),
    layer(['catalogue'], ['platform']),
    layer(core, ['catalogue', 'platform']),
    {
      name: 'only-main-imports-commands',
      severity: 'error',
      from: { path: '^backend/src/[^/]+/', pathNot: backend('commands') },
      to: { path: '^backend/src/(commands/|[^/]+$)' },
    },
    {
      name: 'modules-meet-at-their-index',
      comment:
        'Export what another module needs from index.ts. Platform is a toolbox, imported file by file.',
      severity: 'error',
      from: { path: '^backend/src/([^/]+)', pathNot: '\\.spec\\.ts$' },
      to: {
        path: '^backend/src/[^/]+/',
        pathNot: [backend('$1', 'platform', 'commands'), '^backend/src/[^/]+/index\\.ts$'],
      },
    },
    {
      name: 'only-the-gateway-talks-to-a-model',
      severity: 'error',
      from: { pathNot: backend('ai') },
      to: { path: '@anthropic-ai/sdk|^backend/src/ai/providers/' },
    },
    {
      name: 'console-imports-no-backend-file',
      severity: 'error',
      from: { path: '^frontend/src/' },
      to: { path: '^backend/' },
    },
    {
      name: 'console-core-knows-no-feature',
      severity: 'error',
      from: { path: '^frontend/src/app/(core|shared)/' },
      to: { path: '^frontend/src/app/features/', pathNot: '\\.json$' },
    },
    ...featureRules,
    {
      name: 'product-holds-no-test-code',
      severity: 'error',
      from: { path: '^(backend|frontend)/src/', pathNot: '\\.spec\\.ts$' },
      to: { path: '^(backend/(test|bench)|frontend/(e2e|testing))/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
