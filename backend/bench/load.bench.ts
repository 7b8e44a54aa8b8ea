// A town's busy hour: npm run bench -- load [--residents N] [--users N] [--minutes N] [--pause MS] [--one-process] [--no-import]
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { writeResidentsCsv } from '../src/demo/generator/residents-csv.js';
import { type Client, importFile, startKutuk, startStandIn, undoImport } from '../test/support/index.js';
import { Clerk, modelReply, type Sample } from './support/clerk.js';
import {
  figure,
  loadedTenant,
  processorMsOf,
  memoryOf,
  percentile,
  postmasterOf,
  withScratchFile,
} from './support/index.js';

const { values: options } = parseArgs({
  options: {
    residents: { type: 'string', default: '1000000' },
    users: { type: 'string', default: '100' },
    minutes: { type: 'string', default: '10' },
    pause: { type: 'string', default: '3000' },
    'no-import': { type: 'boolean', default: false },
    'one-process': { type: 'boolean', default: false },
  },
});
const [residents, users, minutes, pauseMs] = [
  options.residents,
  options.users,
  options.minutes,
  options.pause,
].map(Number);

/** Imports a tenth more residents into the same register and undoes that, over and over. A scan follows each. */
function keepImporting(admin: Client, until: number) {
  return withScratchFile('more.csv', async (path) => {
    await writeResidentsCsv(path, { count: Math.ceil(residents / 10), seed: 2 });
    let rounds = 0;
    while (performance.now() < until) {
      const { id } = await importFile(admin, { path }, { onExisting: 'add' });
      rounds++;
      if (performance.now() < until) await undoImport(admin, id);
    }
    return rounds;
  });
}

async function watchMemory(pid: number, until: number) {
  const readings: number[] = [];
  for (; performance.now() < until; await setTimeout(1000)) readings.push(memoryOf(pid).nowMb);
  const fifth = (n: number) => readings.slice((readings.length * (n - 1)) / 5, (readings.length * n) / 5);
  return [1, 2, 3, 4, 5].map((n) => percentile(fifth(n), 50));
}

function report(samples: Sample[]) {
  figure('actions a second', samples.length / minutes / 60, '');
  for (const action of ['search', 'view', 'edit', 'chat']) {
    const times = samples.filter((sample) => sample.action === action).map(({ ms }) => ms);
    figure(`${action}, median of ${times.length}`, percentile(times, 50), 'ms');
    figure(`${action}, p95`, percentile(times, 95), 'ms', action === 'search' ? 200 : undefined);
  }
  const failures = samples.filter(({ failure }) => failure);
  figure('actions that failed, with a 5xx or otherwise', failures.length, '', 0);
  for (const { action, failure } of failures.slice(0, 5)) console.log(`  ${action}: ${failure}`);
}

const model = await startStandIn();
model.respond((request) => {
  model.requests.length = 0;
  return modelReply(request);
});
const api = await startKutuk({ command: options['one-process'] ? 'start' : 'api', env: model.env });
const worker = options['one-process']
  ? undefined
  : await startKutuk({ command: 'worker', env: model.env, beside: api });
try {
  const tenant = await loadedTenant(api, { count: residents, seed: 1 }, { credits: 1_000_000 });
  const [{ bytes }] = await api.sql(`SELECT pg_total_relation_size('citizens') AS bytes`);
  figure('table and indexes, for each resident', bytes / residents, 'B');
  const people = await api.sql(
    'SELECT id, given_name, family_name FROM citizens ORDER BY random() LIMIT 20000',
  );
  const clerks: Clerk[] = [];
  for (let n = 0; n < users; n++) {
    const { email, client } = await tenant.addUser('editor');
    clerks.push(
      new Clerk(
        client,
        () => api.signIn(email),
        people.filter((_, index) => index % users === n),
        n,
      ),
    );
  }

  const pid = api.child.pid!;
  const processes = { 'the API': pid, PostgreSQL: await postmasterOf(api) };
  const usedBefore = Object.values(processes).map(processorMsOf);
  const until = performance.now() + minutes * 60_000;
  const importing = options['no-import'] ? 0 : keepImporting(await api.signIn(tenant.email), until);
  const [memory, workerMemory, ...work] = await Promise.all([
    watchMemory(pid, until),
    worker && watchMemory(worker.child.pid!, until),
    ...clerks.map((clerk) => clerk.work(until, pauseMs)),
  ]);
  const samples = work.flat();
  Object.entries(processes).forEach(([name, id], index) =>
    figure(
      `processor time of ${name}, for each action`,
      (processorMsOf(id) - usedBefore[index]) / samples.length,
      'ms',
    ),
  );
  report(samples);
  memory.forEach((mb, index) =>
    figure(`memory of the API, median of fifth ${index + 1} of the run`, mb, 'MB'),
  );
  figure('memory of the API, last fifth against the second', memory[4] / memory[1], 'x', 1.15);
  workerMemory?.forEach((mb, index) =>
    figure(`memory of the worker, median of fifth ${index + 1}`, mb, 'MB'),
  );
  if (worker) figure('memory of the worker, peak', memoryOf(worker.child.pid!).peakMb, 'MB');
  figure(`imports of ${Math.ceil(residents / 10)} rows meanwhile`, await importing, '');
  const [audit] = await api.sql(
    `SELECT sum(pg_total_relation_size(oid)) / (SELECT count(*) FROM audit_events) AS bytes
     FROM pg_class WHERE relkind = 'r' AND relname LIKE 'audit%'`,
  );
  figure('an audit event, with its details, link and indexes', Number(audit.bytes), 'B');
} finally {
  await worker?.stop();
  await api.stop();
  await model.stop();
}
