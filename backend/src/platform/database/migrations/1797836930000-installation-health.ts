import { SqlMigration } from '../migration.js';

export class InstallationHealth1797836930000 extends SqlMigration {
  protected readonly sql = `
    ALTER TABLE installation ADD backup_failure text, ADD jobs_ran_at timestamptz;
    CALL grant_to_app('SELECT (jobs_ran_at), UPDATE (jobs_ran_at) ON installation');
  `;
}
