import { Injectable } from '@nestjs/common';
import { type Condition, filterSchema } from '../catalogue/index.js';
import { type Person, PersonalDataService } from '../citizens/index.js';
import { today } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import { foldedWords } from '@kutuk/locale/text';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { mapConditions, valuesOf } from '../questions/index.js';
import { ReportEntity } from './entities/report.entity.js';
import type { ReportDefinition } from './report-definition.js';

const ERASED = '[…]';
/** The date alone goes in an access file, since a report's title may name other people too. */
const SAVED_ON: Localized = { tr: 'Kaydedildiği tarih', en: 'Saved on' };

type Saved = Pick<ReportEntity, 'id' | 'name' | 'version' | 'createdAt'> & { definition: ReportDefinition };

/** A value is blanked rather than its condition dropped, which would widen the report to other people. */
function withoutPerson({ name, definition }: Saved, person: Person): Pick<Saved, 'name' | 'definition'> {
  const nameWords = new Set(
    person.versions.flatMap(({ givenName, familyName }) =>
      foldedWords(`${givenName ?? ''} ${familyName ?? ''}`),
    ),
  );
  const blank = (text: string): string =>
    person.isMentionedIn(text) || foldedWords(text).some((word) => nameWords.has(word)) ? ERASED : text;
  const blankValues = (condition: Condition): Condition => {
    const values = valuesOf(condition).map(blank);
    if (!values.includes(ERASED)) return condition;
    return { ...condition, value: Array.isArray(condition.value) ? values : ERASED };
  };
  return {
    name: name.split(' ').map(blank).join(' '),
    definition: { ...definition, filter: mapConditions(definition.filter, blankValues) },
  };
}

/** A saved report may name a resident in its title or its filter. */
@Injectable()
export class ReportErasureService {
  constructor(personalData: PersonalDataService) {
    personalData.register({
      name: 'reports',
      title: { tr: 'Kişinin anıldığı raporlar', en: 'Reports that mention the person' },
      describe: async (tx, person) =>
        (await this.mentioning(tx, person)).map(({ createdAt }) => ({
          [SAVED_ON[tx.language]]: today(createdAt),
        })),
      erase: (tx, person) => this.erase(tx, person),
    });
  }

  private async erase(tx: Transaction, person: Person): Promise<number> {
    const reports = await this.mentioning(tx, person);
    for (const report of reports) {
      const { id, version } = report;
      const cleaned = withoutPerson(report, person);
      const isClean = !person.isMentionedIn(JSON.stringify(cleaned));
      if (isClean && filterSchema.safeParse(cleaned.definition.filter).success) {
        // A new version keeps a page that is still open from saving the name again.
        await tx.repository(ReportEntity).update({ id }, { ...cleaned, version: version + 1 });
      } else {
        await tx.repository(ReportEntity).delete({ id });
      }
    }
    return reports.length;
  }

  private mentioning(tx: Transaction, person: Person): Promise<Saved[]> {
    const sql = new SqlParameters();
    const isMentioned = person.mentionSql(`name || ' ' || (definition -> 'filter')::text`, sql);
    return tx.query(
      `SELECT id, name, definition, version, created_at AS "createdAt" FROM reports WHERE ${isMentioned} FOR UPDATE`,
      sql.values,
    );
  }
}
