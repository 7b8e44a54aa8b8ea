import { connectRedis } from '../../platform/cache/redis.js';
import { areJobsStalled } from '../../platform/queue/job-heartbeat.js';
import { causeOf, type Check, type Finding, NEEDS_DATABASE, type ReachedDatabase } from '../check.js';

const RUNNING: Finding = { status: 'ok', message: { tr: 'İşler çalışıyor.', en: 'Jobs are running.' } };

const STOPPED: Finding = {
  status: 'warning',
  message: { tr: 'Kütük çalışmıyor; işler bekliyor.', en: 'Kütük is not running, so jobs wait.' },
  advice: { tr: 'Hizmeti başlatın.', en: 'Start the service.' },
};

const STALLED: Finding = {
  status: 'problem',
  message: {
    tr: 'Arka plan işleri çalışmıyor. İçe aktarmalar, taramalar ve toplu değişiklikler bekliyor.',
    en: 'Background jobs are not running. Imports, scans and bulk edits wait.',
  },
  advice: {
    tr: '`kutuk start` ya da en az bir `kutuk worker` çalışıyor olmalı. Çalışıyorsa neden, günlüğündeki “queue error” satırındadır.',
    en: '`kutuk start` or at least one `kutuk worker` must run. If one does, the line “queue error” in its log has the cause.',
  },
};

const noRedis = (error: unknown): Finding => ({
  status: 'problem',
  message: { tr: 'Redis’e ulaşılamıyor; işler bekliyor.', en: 'Redis cannot be reached, so jobs wait.' },
  advice: {
    tr: 'Redis’i başlatın ya da REDIS_URL ayarını düzeltin. Hiçbir iş kaybolmaz.',
    en: 'Start Redis, or correct REDIS_URL. No job is lost.',
  },
  detail: causeOf(error),
});

const failedJobs = (count: number): Finding => ({
  status: 'warning',
  message: { tr: `Başarısız iş sayısı: ${count}.`, en: `Failed jobs: ${count}.` },
  advice: {
    tr: 'Nedenini konsolun “Başarısız işler” sekmesinde okuyun; işi yeniden deneyin ya da kaldırın.',
    en: 'Read the cause on the console’s “Failed jobs” tab, and retry or remove each.',
  },
});

async function judgeHeartbeat({ installation, repository }: ReachedDatabase): Promise<Finding> {
  const sinceStart = await repository.secondsSinceStart(installation.app_role);
  if (sinceStart === null) return STOPPED;
  const ranAt = installation.jobs_ran_at;
  const sinceHeartbeat = ranAt ? ((await repository.now()).getTime() - ranAt.getTime()) / 1000 : null;
  return areJobsStalled(sinceHeartbeat, sinceStart) ? STALLED : RUNNING;
}

export const jobsCheck: Check = {
  name: 'jobs',
  title: { tr: 'İş kuyruğu', en: 'Job queue' },
  async run({ settings: { REDIS_URL }, database }) {
    try {
      if (REDIS_URL) (await connectRedis(REDIS_URL)).disconnect();
    } catch (error) {
      return [noRedis(error)];
    }
    if (!database) return [NEEDS_DATABASE];
    const failed = await database.repository.countFailedJobs();
    return [await judgeHeartbeat(database), ...(failed > 0 ? [failedJobs(failed)] : [])];
  },
};
