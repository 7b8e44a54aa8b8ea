import type { Language } from '@kutuk/locale/language';
import { type CheckResult, examine, presentFindings, refusedSettings } from '../doctor/index.js';
import { readSettings, type Settings } from '../platform/config/settings.js';
import { connectAsOwner } from '../platform/database/prepare-database.js';
import { log } from '../platform/logging/log.js';
import { Refusal } from '../platform/refusal.js';
import { say, withDatabase } from './maintenance.js';

export interface DoctorOptions {
  json?: boolean;
  language: Language;
}

const MARKS = { ok: '[ok]', off: '[--]', warning: '[! ]', problem: '[!!]' };

/** Changes nothing, and runs whatever checks it can when the settings or the database are broken. */
export async function doctor({ json, language }: DoctorOptions): Promise<void> {
  log.level = 'silent';
  const report = presentFindings(await examineFromOutside(), language);
  process.exitCode = report.ok ? 0 : 1;
  if (json) return say(JSON.stringify(report, null, 2));
  for (const { status, title, message, detail, advice } of report.findings) {
    const notes = [detail, advice].flatMap((note) => (note ? `     ${note}` : []));
    say(`${MARKS[status]} ${title}: ${message}`, ...notes);
  }
}

async function examineFromOutside(): Promise<CheckResult[]> {
  let settings: Settings;
  try {
    settings = readSettings(process.env);
  } catch (error) {
    if (error instanceof Refusal) return [refusedSettings(error)];
    throw error;
  }
  return withDatabase(settings, 'visit', async (url) => {
    const owner = await connectAsOwner(url);
    return examine(settings, owner).finally(() => owner.end());
  }).catch((error: unknown) => examine(settings, error as Error));
}
