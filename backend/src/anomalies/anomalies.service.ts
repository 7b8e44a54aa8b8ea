import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { AuditService } from '../audit/index.js';
import { type CitizenEntity, CitizensRepository } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import { readCursor, toPage, type Page } from '../platform/http/paging.js';
import { idSchema } from '../platform/http/route.decorators.js';
import { ANOMALIES_LISTED } from './anomaly-events.js';
import type { Anomaly, AnomalyQuery } from './anomaly.schemas.js';
import { DismissalsService } from './dismissals/dismissals.service.js';
import { ANOMALIES, type AnomalyType } from './rules/anomaly-types.js';
import { suggestionFor } from './rules/corrections.js';
import { anomalyBitsSql, bitOf, fieldsAtFault, isDismissedSql, typesIn } from './rules/rules.js';
import { DataQualityService } from './summary/data-quality.service.js';

const SHOWN_HOLDERS = 3;
const cursorSchema = z.tuple([idSchema, idSchema]);

/** The records behind the counts. */
@Injectable()
export class AnomaliesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsService,
    private readonly quality: DataQualityService,
    private readonly store: CitizensRepository,
  ) {}

  async list(ctx: Context, query: AnomalyQuery): Promise<Page<Anomaly>> {
    const { type, state, limit } = query;
    const { records, dismissed } = (await this.quality.summary(ctx)).types.find((one) => one.type === type)!;
    const total = state === 'open' ? records : dismissed;
    return this.database.transaction(ctx, async (tx) => {
      const keys = total > 0 ? await this.pageKeys(tx, query) : [];
      const page = toPage(keys, total, limit, ({ group, id }) => [group, id]);
      const rows = await this.store.findMany(
        tx,
        page.items.map(({ id }) => id),
      );
      await this.audit.record(tx, ANOMALIES_LISTED, { facts: { type, state, total, shown: rows.length } });
      return { ...page, items: await this.describe(tx, rows, [type]) };
    });
  }

  /** A record's anomalies, the dismissed ones too. */
  ofRecord(ctx: Context, citizenId: string): Promise<Page<Anomaly>> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.store.resolve(tx, citizenId);
      const sql = new SqlParameters();
      const [found] = await tx.query<{ bits: number }>(
        `SELECT ${anomalyBitsSql(sql)} AS bits FROM live_citizens c WHERE c.id = ${sql.add(row.id)}`,
        sql.values,
      );
      const items = await this.describe(tx, [row], typesIn(found?.bits ?? 0));
      if (items.length > 0)
        await this.audit.record(tx, ANOMALIES_LISTED, { subjectId: row.id, facts: { total: items.length } });
      return { items, total: items.length, nextCursor: null };
    });
  }

  /** In the order in which the records were added, but the holders of one number stand together. */
  private pageKeys(
    tx: Transaction,
    { type, state, limit, cursor }: AnomalyQuery,
  ): Promise<{ group: string; id: string }[]> {
    const sql = new SqlParameters();
    const group = type === 'shared_national_id' ? 'f.first_holder' : 'f.citizen_id';
    const conditions = [
      `${group} IS NOT NULL AND f.bits & ${bitOf(type)} <> 0`,
      state === 'open' ? `NOT ${isDismissedSql(type)}` : isDismissedSql(type),
    ];
    const after = readCursor(cursor, cursorSchema);
    if (after) conditions.push(`(${group}, f.citizen_id) > (${sql.add(after[0])}, ${sql.add(after[1])})`);
    // `OFFSET` looks each record up, where a join might walk the whole register for a rare type.
    return tx.query(
      `SELECT ${group} AS group, f.citizen_id AS id
       FROM flagged_records f, LATERAL (SELECT * FROM live_citizens WHERE id = f.citizen_id OFFSET 0) c
       WHERE ${conditions.join(' AND ')} ORDER BY 1, 2 LIMIT ${sql.add(limit + 1)}`,
      sql.values,
    );
  }

  /** Each of the records with each of the types. */
  private async describe(tx: Transaction, rows: CitizenEntity[], types: AnomalyType[]): Promise<Anomaly[]> {
    if (rows.length === 0 || types.length === 0) return [];
    const ids = rows.map(({ id }) => id);
    const citizens = await this.store.present(tx, rows);
    const dismissals = await this.dismissals.holding(tx, ids);
    const holders = types.includes('shared_national_id') ? await this.otherHolders(tx, ids) : [];
    return rows.flatMap((row, index) =>
      types.map((type) => ({
        type,
        severity: ANOMALIES[type].severity,
        label: ANOMALIES[type].label[tx.language],
        advice: ANOMALIES[type].advice[tx.language],
        citizen: citizens[index]!,
        fields: fieldsAtFault(type, row),
        suggestion: suggestionFor(type, row),
        sharedWith: holders
          .filter(({ of }) => type === 'shared_national_id' && of === row.id)
          .map(({ holder }) => holder),
        dismissal: dismissals.get(`${row.id} ${type}`) ?? null,
      })),
    );
  }

  private otherHolders(
    tx: Transaction,
    ids: string[],
  ): Promise<{ of: string; holder: Anomaly['sharedWith'][number] }[]> {
    return tx.query(
      `SELECT c.id AS of, json_build_object('id', o.id, 'givenName', o.given_name, 'familyName', o.family_name) AS holder
       FROM live_citizens c, LATERAL (
         SELECT * FROM live_citizens WHERE national_id_hash = c.national_id_hash AND id <> c.id LIMIT ${SHOWN_HOLDERS}
       ) o WHERE c.id = ANY($1) ORDER BY o.id`,
      [ids],
    );
  }
}
