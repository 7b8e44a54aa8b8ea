// Scores the rules' answers on sets of questions. A scorer judges each answer from the register's own records.
// npm run bench -- questions --scorer score.mjs --register residents.csv [--verbose] SET.jsonl...
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { neighbourhoodKey } from '@kutuk/locale/neighbourhoods';
import { type Client, previewFile, startKutuk, waitForImport } from '../test/support/index.js';
import { figure } from './support/index.js';

const { values: options, positionals: sets } = parseArgs({
  allowPositionals: true,
  options: { scorer: { type: 'string' }, register: { type: 'string' }, verbose: { type: 'boolean' } },
});
const MOST_MISSED_PERCENT = 10;

/** Every column that no field takes becomes an own field, as the import suggests. */
async function importWithFields(admin: Client, path: string) {
  const { id, suggestedFields } = await previewFile(admin, { path });
  await admin.post(`/imports/${id}/commit`, { onExisting: 'add', newFields: suggestedFields });
  await waitForImport(admin, id);
}

/** The residents as a case names them: each neighbourhood in one spelling, and own values under their fields' labels. */
async function residentsOf(admin: Client) {
  const fields = (await admin.all('/fields')).filter(({ builtIn }) => !builtIn);
  const { rows } = await admin.post('/query', { groupBy: ['neighbourhood'] });
  const names = new Map(rows.map(([name]: [string | null]) => [name && neighbourhoodKey(name), name]));
  const plain = (value: unknown) => (Array.isArray(value) ? value.join(' ') : value);
  return (await admin.all('/citizens')).map((citizen) => ({
    ...citizen,
    neighbourhood: citizen.neighbourhood && names.get(neighbourhoodKey(citizen.neighbourhood)),
    ...Object.fromEntries(fields.map(({ key, label }) => [label, plain(citizen.custom[key])])),
  }));
}

async function measure(scorer: string, register: string) {
  const { readCases, score } = await import(pathToFileURL(resolve(scorer)).href);
  const kutuk = await startKutuk({ env: { RATE_LIMIT_CHAT_MESSAGES: '100000' } });
  try {
    const { admin } = await kutuk.createTenant();
    await importWithFields(admin, register);
    const residents = await residentsOf(admin);
    const client = { post: admin.post, raw: admin.fetch.bind(admin), all: () => residents };
    for (const set of sets) {
      const { right, declined, silentlyWrong, details } = await score(client, readCases(set));
      for (const { verdict, turns, text } of details) {
        if (options.verbose || verdict !== 'right')
          console.log(`${verdict}: ${turns.join(' / ')}\n  ${text.split('\n')[0]}`);
      }
      const name = `${basename(set)}, ${right} of ${details.length} right`;
      figure(
        `${name}: missed`,
        (100 * (declined + silentlyWrong)) / details.length,
        '%',
        MOST_MISSED_PERCENT,
      );
      figure(`${name}: silently wrong`, silentlyWrong, '', 0);
    }
  } finally {
    await kutuk.stop();
  }
}

if (options.scorer && options.register) await measure(options.scorer, options.register);
else console.log('Skipped: it needs --scorer, --register and sets of questions.');
