import { spawn } from 'node:child_process';
import { once } from 'node:events';
import pg from 'pg';
import { eventually, startKutuk } from '../support/index.js';
import { MAIN } from '../support/server.js';

const RECORDS = 5100;

it('an interrupted update of released records loses nothing, and goes on where it stopped', async () => {
  const kutuk = await startKutuk({ command: 'api' });
  const blocker = new pg.Client(kutuk.databaseUrl);
  const migrate = () => {
    const env = { DATA_DIR: kutuk.dataDir, DATABASE_URL: kutuk.databaseUrl };
    const run = { child: spawn(process.execPath, [MAIN, 'migrate'], { env }), printed: '' };
    run.child.stdout.on('data', (text) => (run.printed += text));
    return run;
  };
  const state = () =>
    kutuk.sql(`SELECT (SELECT count(*) FROM register_tallies) AS tallies, (SELECT count(*) FROM unjudged_changes) AS noted,
      (SELECT count(*) FROM pg_trigger WHERE tgenabled <> 'O') AS disabled, sum(version) AS versions, max(updated_at) FROM citizens`);
  try {
    const { id } = await kutuk.createTenant();
    await kutuk.kill();
    await kutuk.sql(
      `INSERT INTO citizens (tenant_id, id, name_key, family_sort, given_sort, change_kind, neighbourhood)
       SELECT $1, gen_random_uuid(), '', '~', '~', 'import', 'AKDERE MAH.' FROM generate_series(1, ${RECORDS})`,
      [id],
    );
    const before = await state();

    // The lock on the last record holds the second batch up in the middle of its transaction.
    await blocker.connect();
    await blocker.query('BEGIN; SELECT FROM citizens ORDER BY id DESC LIMIT 1 FOR UPDATE');
    const first = migrate();
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`;
    await eventually(async () => (await kutuk.sql(waiting)).length > 0, 60_000);
    first.child.kill('SIGKILL');
    await once(first.child, 'close');
    await blocker.query('ROLLBACK');
    expect(first.printed).toContain(`Updated 5000 of ${RECORDS} records (98%).`);

    const second = migrate();
    expect(await once(second.child, 'close')).toEqual([0, null]);
    expect(second.printed).toContain('Updated 100 of 100 records (100%).');
    expect(
      await kutuk.sql('SELECT neighbourhood, neighbourhood_key, count(*) FROM citizens GROUP BY 1, 2'),
    ).toEqual([{ neighbourhood: 'AKDERE MAH.', neighbourhood_key: 'akdere', count: RECORDS }]);
    expect(await state()).toEqual(before);
  } finally {
    await blocker.end();
    await kutuk.stop();
  }
}, 120_000);
