import { withConnection } from '../../platform/database/connections.js';
import { loadMigrations } from '../../platform/database/migration.js';
import { appliedMigrations } from '../../platform/database/prepare-database.js';
import { causeOf, type Check, type Finding, type ReachedDatabase } from '../check.js';
import { DoctorRepository } from '../doctor.repository.js';
import { formatSize } from '../formats.js';

const unreachable = (error: unknown): Finding => ({
  status: 'problem',
  message: { tr: 'Veritabanına ulaşılamıyor.', en: 'The database cannot be reached.' },
  advice: {
    tr: 'Komutu hizmetin kullanıcısıyla ve onun DATA_DIR ya da DATABASE_URL ayarıyla çalıştırın. Dış bir PostgreSQL varsa çalıştığını denetleyin.',
    en: 'Run the command as the service’s user, with its DATA_DIR or DATABASE_URL. If PostgreSQL is external, check that it runs.',
  },
  detail: causeOf(error),
});

const NEWER_SCHEMA: Finding = {
  status: 'problem',
  message: { tr: 'Veritabanı daha yeni bir Kütük sürümüne ait.', en: 'The database is from a newer Kütük.' },
  advice: { tr: 'Kütük’ü güncelleyin.', en: 'Upgrade Kütük.' },
};

const OLDER_SCHEMA: Finding = {
  status: 'warning',
  message: {
    tr: 'Veritabanı henüz bu sürüme yükseltilmedi.',
    en: 'The database has not been upgraded to this version yet.',
  },
  advice: { tr: 'Yedek alın ve hizmeti yeniden başlatın.', en: 'Take a backup, and restart the service.' },
};

const SHARED_SESSIONS: Finding = {
  status: 'problem',
  message: {
    tr: 'Bağlantı havuzu oturumları paylaştırıyor. Kilitler tutmaz ve işler güvenle çalışamaz.',
    en: 'The connection pooler shares sessions, so locks do not hold and jobs cannot run safely.',
  },
  advice: {
    tr: 'PgBouncer’da pool_mode = session kullanın ya da PostgreSQL’e doğrudan bağlanın.',
    en: 'Use pool_mode = session in PgBouncer, or connect straight to PostgreSQL.',
  },
};

/** Two open connections can meet the same server process only behind a pooler in transaction mode. */
function sharesSessions({ repository }: ReachedDatabase, url: string): Promise<boolean> {
  return withConnection(
    url,
    async (second) => (await repository.backendId()) === (await new DoctorRepository(second).backendId()),
  );
}

export const databaseCheck: Check = {
  name: 'database',
  title: { tr: 'Veritabanı', en: 'Database' },
  async run({ settings: { DATABASE_URL }, database, databaseError }) {
    if (!database) return [unreachable(databaseError)];
    const known = (await loadMigrations()).map(({ name }) => name);
    const applied = await appliedMigrations(database.owner);
    if (applied.some((name) => !known.includes(name))) return [NEWER_SCHEMA];
    if (DATABASE_URL && (await sharesSessions(database, DATABASE_URL))) return [SHARED_SESSIONS];
    if (applied.length < known.length) return [OLDER_SCHEMA];
    const { version, bytes } = await database.repository.describeServer();
    const size = formatSize(bytes);
    const message = {
      tr: `PostgreSQL ${version} yanıt veriyor. Veriler ${size.tr} yer tutuyor.`,
      en: `PostgreSQL ${version} answers. The data takes ${size.en}.`,
    };
    return [{ status: 'ok', message }];
  },
};
