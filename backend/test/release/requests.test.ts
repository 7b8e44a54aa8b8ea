import { RELEASES } from './releases.js';
import { createFixtures } from './requests/fixtures.js';
import { send, startInstallation } from './requests/send.js';
import { readRows, tagsOf } from './requests/table.js';

const isFault = (answer: string) => answer.startsWith('500');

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
        if (isFault(expected)) continue;
        const actual = await send(installation.kutuk.url, fixtures, request);
        if (actual === expected) continue;
        differences.push(
          `${tag}.jsonl:${index + 1} ${JSON.stringify(request)}\n  expected ${expected}\n  actual   ${actual}`,
        );
      }
      expect(differences.join('\n')).toBe('');
    },
    300_000,
  );
});
