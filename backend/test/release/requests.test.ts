import { RELEASES } from './releases.js';
import { createFixtures } from './requests/fixtures.js';
import { send, startInstallation } from './requests/send.js';
import { readRows, tagsOf } from './requests/table.js';

describe.each(RELEASES)('as %s did,', (release) => {
  let installation: Awaited<ReturnType<typeof startInstallation>>;

  beforeAll(async () => {
    installation = await startInstallation();
  });

  afterAll(() => installation.stop());

  it.each(tagsOf(release))(
    'answers %s',
    async (tag) => {
      const fixtures = await createFixtures(installation);
      const differences: string[] = [];
      for (const [index, { answer, now, why, ...request }] of readRows(release, tag).entries()) {
        const expected = now && why ? now : answer;
        const actual = await send(installation.kutuk.url, fixtures, request);
        if (expected.startsWith('500') ? !actual.startsWith('5') : actual === expected) continue;
        differences.push(
          `${tag}.jsonl:${index + 1} ${JSON.stringify(request)}\n  expected ${expected}\n  actual   ${actual}`,
        );
      }
      expect(differences.join('\n')).toBe('');
    },
    300_000,
  );
});
