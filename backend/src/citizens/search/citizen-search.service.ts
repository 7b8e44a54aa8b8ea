import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { today } from '@kutuk/locale/calendar';
import { maskLongNumbers } from '@kutuk/locale/mask-numbers';
import { parsePhone } from '@kutuk/locale/phone';
import { tidy } from '@kutuk/locale/text';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, toPage } from '../../platform/http/paging.js';
import { CITIZENS_LISTED, CITIZENS_SEARCHED } from '../citizens.events.js';
import { filterSql } from '../filter/filter-sql.js';
import { EVERYONE, type Filter, nameWords } from '../../catalogue/index.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import type { CitizenDto } from '../record/dto/citizen.dto.js';
import { TalliesService } from '../statistics/tallies.service.js';
import { keysetSql, ORDERINGS } from './keyset.js';
import { findNameRanges, nameRangeSql } from './name-matches.js';
import { nearSpellings } from './near-spellings.js';
import type { CitizenQueryDto, CitizenSearchResultDto } from './dto/search.dto.js';

const SMALL_REGISTER = 10_000;

type ListQuery = Partial<CitizenQueryDto> & Pick<CitizenQueryDto, 'limit'>;

interface Matches {
  total: number;
  ids: string[];
}

function numberSql(text: string, cipher: TenantCipher, sql: SqlParameters): string {
  return `(national_id_hash = ${sql.add(cipher.lookupHash(text.replace(/[ .-]/g, '')))}
    OR phone = ${sql.add(parsePhone(text) ?? text)}
    OR external_id = ANY(${sql.add([text, text.toUpperCase()])}))`;
}

/**
 * While an import runs, a sort index is full of rows that nobody can see yet, and a small register's page
 * would be sought among all of them. In the order of their ids, its records come before the import's.
 */
function recordsSql(registerSize: number, sql: SqlParameters): string {
  if (registerSize > SMALL_REGISTER) return 'live_citizens';
  return `(SELECT * FROM live_citizens ORDER BY id LIMIT ${sql.add(registerSize)}) records`;
}

@Injectable()
export class CitizenSearchService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly store: CitizensRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** A page of the list as a person asked for it: audited, and with near spellings when it is empty. */
  search(ctx: Context, query: ListQuery): Promise<CitizenSearchResultDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { q, filter } = query;
      const page = await this.list(tx, query);
      const details = q || filter ? { q: q && maskLongNumbers(q), filter } : undefined;
      await this.audit.record(tx, details ? CITIZENS_SEARCHED : CITIZENS_LISTED, {
        facts: { total: page.total, shown: page.items.length },
        details,
      });
      return { ...page, suggestions: q && page.total === 0 ? await nearSpellings(tx, q) : [] };
    });
  }

  /** A page of the list, for callers that write their own audit event. */
  list(ctx: Context, asked: ListQuery): Promise<Page<CitizenDto>> {
    const query = { ...asked, sort: asked.sort ?? 'familyName', order: asked.order ?? 'asc' };
    const text = tidy(query.q ?? '');
    return this.database.transaction(ctx, async (tx) => {
      const { total, ids } = text ? await this.matchText(tx, text, query) : await this.matchFilter(tx, query);
      const page = toPage(
        await this.store.findMany(tx, ids),
        total,
        query.limit,
        ORDERINGS[query.sort].keyOf,
      );
      return { ...page, items: await this.store.present(tx, page.items) };
    });
  }

  count(ctx: Context, filter: Filter = EVERYONE): Promise<number> {
    return this.database.transaction(ctx, async (tx) => {
      if ('all' in filter && filter.all.length === 0) return this.tallies.total(tx);
      const key = [await this.tallies.version(tx), today(), filter];
      return this.cache.remember(tx, { name: 'count', key, ttlSeconds: 600 }, async () => {
        const sql = new SqlParameters();
        const statement = `SELECT count(*) AS total FROM live_citizens WHERE ${liveSql(tx, filter, sql)}`;
        return (await tx.queryOne<{ total: number }>(statement, sql.values)).total;
      });
    });
  }

  private async matchFilter(tx: Transaction, query: CitizenQueryDto): Promise<Matches> {
    const total = await this.count(tx, query.filter);
    if (total === 0) return { total, ids: [] };
    const sql = new SqlParameters();
    const records = recordsSql(await this.tallies.total(tx), sql);
    const { after, orderBy } = keysetSql(query, sql);
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM ${records} WHERE ${liveSql(tx, query.filter, sql)} AND ${after}
       ORDER BY ${orderBy} LIMIT ${sql.add(query.limit + 1)}`,
      sql.values,
    );
    return { total, ids: rows.map(({ id }) => id) };
  }

  /** Materialised, or the planner may walk a whole sort index in the hope of an early match. */
  private async matchText(tx: Transaction, text: string, query: CitizenQueryDto): Promise<Matches> {
    const sql = new SqlParameters();
    const { after, orderBy } = keysetSql(query, sql);
    const ranges = await findNameRanges(tx, nameWords(text));
    const conditions = ranges.map((range) => nameRangeSql(range, sql));
    const mayBeNumber = /\d/.test(text);
    if (mayBeNumber) conditions.push(numberSql(text, await this.keyring.cipher(tx), sql));
    if (conditions.length === 0) return { total: 0, ids: [] };

    const records = `SELECT ${ORDERINGS[query.sort].columns} FROM live_citizens WHERE ${liveSql(tx, query.filter, sql)}`;
    const selects = conditions.map((condition) => `${records} AND ${condition}`);
    return tx.queryOne<Matches>(
      `WITH matches AS MATERIALIZED (${selects.join(mayBeNumber ? ' UNION ' : ' UNION ALL ')})
       SELECT (SELECT count(*) FROM matches) AS total,
         ARRAY(SELECT id FROM matches WHERE ${after} ORDER BY ${orderBy} LIMIT ${sql.add(query.limit + 1)}) AS ids`,
      sql.values,
    );
  }
}

/** Naming the tenant lets the planner compare it once, where the view alone would look it up for each row. */
function liveSql({ tenantId }: Context, filter: Filter | undefined, sql: SqlParameters): string {
  return `tenant_id = ${sql.add(tenantId)} AND ${filterSql(filter ?? EVERYONE, sql, tenantId)}`;
}
