// Records a release's OpenAPI document and its answers: tsx record-requests.ts RELEASE CHECKOUT [TAG ...]
import { mkdirSync, writeFileSync } from 'node:fs';
import { pinnedFile, releaseToRecord } from './releases.js';
import { casesByTag } from './requests/cases.js';
import { createFixtures } from './requests/fixtures.js';
import { send, startInstallation } from './requests/send.js';
import { type Row, writeRows } from './requests/table.js';

const { release, main, rest: tags } = releaseToRecord();
const installation = await startInstallation(main);
const { url } = installation.kutuk;

try {
  const document = await (await fetch(`${url}/api/openapi.json`)).json();
  mkdirSync(pinnedFile(release), { recursive: true });
  writeFileSync(pinnedFile(release, 'openapi.json'), `${JSON.stringify(document, null, 1)}\n`);

  for (const [tag, cases] of casesByTag(document)) {
    if (tags.length > 0 && !tags.includes(tag)) continue;
    const fixtures = await createFixtures(installation);
    const rows: Row[] = [];
    for (const one of cases) {
      const answer = await send(url, fixtures, one);
      rows.push({ answer, ...one, reads: /^2\d\d ./.test(answer) ? one.reads : undefined });
    }
    writeRows(release, tag, rows);
    console.log(`${tag}: ${rows.length} requests`);
  }
} finally {
  await installation.stop();
}
