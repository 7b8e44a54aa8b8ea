#!/usr/bin/env node
import 'reflect-metadata';
import { LANGUAGES } from '@kutuk/locale/language';
import { Command, Option } from 'commander';
import type { DoctorOptions } from './commands/doctor.js';
import { FEED_CHOICES, type FeedOptions } from './commands/import/feed-options.js';
import type { RestoreOptions } from './commands/restore.js';
import { readSettings, type Settings } from './platform/config/settings.js';
import type { ProcessRoles } from './platform/installation.js';
import { log } from './platform/logging/log.js';
import { Refusal } from './platform/refusal.js';
import { VERSION } from './platform/version.js';

const SETTINGS_HELP = `
Settings are environment variables. The usual ones:
  PORT, HOST      where to listen (3000, 127.0.0.1)
  TLS_CERT_FILE   with TLS_KEY_FILE: serve HTTPS with no proxy
  DATA_DIR        the embedded database and the generated secrets (./data)
  DATABASE_URL    an external PostgreSQL, in place of the embedded one
  REDIS_URL       Redis for queues, cache and limits, when several instances run
  BACKUP_DIR      where the nightly backups go (DATA_DIR/backups)
  MASTER_KEY      the encryption key, in place of DATA_DIR/secrets/master-key
All of them are in docs/configuration.md.`;

function settings(): Settings {
  const read = readSettings(process.env);
  log.level = read.LOG_LEVEL;
  return read;
}

// Each command loads its own code, after the settings are checked, so that help and refusals come at once.
async function serve(roles: ProcessRoles): Promise<void> {
  const checked = settings();
  await (await import('./commands/serve.js')).serve(checked, roles);
}

async function recover(role: 'operator' | 'admin', email: string): Promise<void> {
  const checked = settings();
  await (await import('./commands/recover-account.js')).recoverAccount(checked, role, email);
}

const program = new Command('kutuk')
  .description('A resident register for municipalities.')
  .version(VERSION)
  .showHelpAfterError('Run `kutuk --help` for the commands, or `kutuk help <command>` for one.')
  .addHelpText('after', SETTINGS_HELP);

program
  .command('start')
  .description('Run the console, the API and the workers in one process.')
  .action(() => serve({ api: true, worker: true }));
program
  .command('api')
  .description('Run the console and the API, and leave jobs to `kutuk worker`.')
  .action(() => serve({ api: true, worker: false }));
program
  .command('worker')
  .description('Run jobs. The port serves health and metrics only.')
  .action(() => serve({ api: false, worker: true }));
program
  .command('migrate')
  .description('Bring the database up to date and exit. Every start does this too.')
  .action(async () => (await import('./commands/migrate.js')).migrateOnly(settings()));
program
  .command('backup')
  .argument('[target]', 'a new file, or a folder/ for a dated one (default: the current folder)')
  .description('Write all data to one encrypted file. The service may keep running.')
  .action(async (target?: string) => (await import('./commands/backup.js')).backup(settings(), target));
program
  .command('restore')
  .argument('<file>', 'a file that `kutuk backup` wrote')
  .option('--key <file>', "the backup's master key, which becomes this installation's")
  .option('--check', 'only verify that the file is whole and that the key opens it')
  .option('--journal <folder>', 'where the journal of removals is, if not beside the backup')
  .option('--delete-municipalities', "repeat deletions that only another installation's journal holds")
  .description('Load a backup into a stopped installation that has no municipality.')
  .action(async (file: string, options: RestoreOptions) =>
    (await import('./commands/restore.js')).restore(settings(), file, options),
  );
program
  .command('import')
  .argument('<file>', 'a spreadsheet or text file, or - for standard input')
  .requiredOption('--url <url>', "the server's address, such as https://kutuk.example.org")
  .addOption(
    new Option('--on-existing <mode>', 'what a row does to a record that it matches')
      .choices(FEED_CHOICES.onExisting)
      .default('skip'),
  )
  .addOption(
    new Option('--match-by <field>', 'the identity number, or the record number first')
      .choices(FEED_CHOICES.matchBy)
      .default('nationalId'),
  )
  .option('--dry-run', 'print what the import would do, and change nothing')
  .description('Import a file through a running server, with the API key in KUTUK_API_KEY.')
  .action(async (file: string, options: FeedOptions) =>
    (await import('./commands/import/import-file.js')).importFile(file, options),
  );
program
  .command('doctor')
  .option('--json', 'print the findings as JSON')
  .addOption(new Option('--language <code>', 'the language of the findings').choices(LANGUAGES).default('en'))
  .description('Check the installation, also while it runs. Exits with 1 if something needs mending.')
  .action(async (options: DoctorOptions) => (await import('./commands/doctor.js')).doctor(options));
program
  .command('rotate-key')
  .description('Replace the master key, and give each municipality a new data key. Stop the service first.')
  .action(async () => (await import('./commands/rotate-key.js')).rotateKey(settings()));
program
  .command('reset-database-password')
  .description('Replace a lost password of the embedded database. Stop the service first.')
  .action(async () =>
    (await import('./commands/reset-database-password.js')).resetDatabasePassword(settings()),
  );
program
  .command('recover-operator')
  .argument('<email>', "the operator's address")
  .description(
    "Clear a locked-out operator's password and two-step sign-in, and print a link to set a new one.",
  )
  .action((email: string) => recover('operator', email));
program
  .command('recover-admin')
  .argument('<email>', "the admin's address")
  .description(
    "Let a municipality's locked-out admin back in, in the same way. Its audit trail records this.",
  )
  .action((email: string) => recover('admin', email));

try {
  await program.parseAsync();
  process.exit();
} catch (error) {
  if (error instanceof Refusal) process.stderr.write(`kutuk: ${error.message}\n`);
  else log.fatal({ error }, 'the command failed');
  process.exit(error instanceof Refusal ? error.exitCode : 1);
}
