import { today } from '@kutuk/locale/calendar';
import { maskLongNumbers } from '@kutuk/locale/mask-numbers';
import { parsePhone } from '@kutuk/locale/phone';
import { tidy } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Catalogue, EVERYONE, fieldsIn, type Filter, nameWords } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, readCursor, writeCursor } from '../../platform/http/paging.js';
import { CatalogueService } from '../catalogue/catalogue.service.js';
import { CITIZENS_LISTED, CITIZENS_SEARCHED } from '../citizens.events.js';
import { SensitiveReadsService } from '../own-fields/sensitive-reads.service.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import type { CitizenDto } from '../record/dto/citizen.dto.js';
import { TalliesService } from '../statistics/tallies.service.js';
import {
  CitizenSearchRepository,
  type Matches,
  NO_MATCHES,
  type Selection,
  type TypedNumber,
} from './citizen-search.repository.js';
import { DerivedValuesService } from './derived-values.service.js';
import type { CitizenQueryDto, CitizenSearchResultDto } from './dto/search.dto.js';
import { nameRangesOf } from './name-ranges.js';
import { NameVocabularyRepository } from './name-vocabulary.repository.js';
import { Ordering } from './ordering.js';

type ListQuery = Partial<CitizenQueryDto> & Pick<CitizenQueryDto, 'limit'>;

function readAsNumber(text: string, cipher: TenantCipher): TypedNumber {
  return {
    nationalIdHash: cipher.lookupHash(text.replace(/[ .-]/g, '')),
    phone: parsePhone(text) ?? text,
    externalIds: [text, text.toUpperCase()],
  };
}

@Injectable()
export class CitizenSearchService {
  constructor(
    private readonly audit: AuditService,
    private readonly cache: CacheService,
    private readonly catalogues: CatalogueService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly derived: DerivedValuesService,
    private readonly keyring: KeyringService,
    private readonly matches: CitizenSearchRepository,
    private readonly tallies: TalliesService,
    private readonly vocabulary: NameVocabularyRepository,
    private readonly sensitiveReads: SensitiveReadsService,
  ) {}

  /** Returns a page of the list and audits the request. An empty result comes with near spellings. */
  search(ctx: Context, query: ListQuery): Promise<CitizenSearchResultDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { q, filter } = query;
      const page = await this.list(tx, query);
      const details = q || filter ? { q: q && maskLongNumbers(q), filter } : undefined;
      await this.audit.record(tx, details ? CITIZENS_SEARCHED : CITIZENS_LISTED, {
        facts: { total: page.total, shown: page.items.length },
        details,
      });
      return {
        ...page,
        derived: query.derived ? await this.derived.of(tx, page.items, query.derived.split(',')) : undefined,
        suggestions: q && page.total === 0 ? await this.vocabulary.nearSpellings(tx, q) : [],
      };
    });
  }

  /** A page of the list, for callers that write their own audit event. */
  list(ctx: Context, query: ListQuery): Promise<Page<CitizenDto>> {
    const { filter = EVERYONE, sort = 'familyName', order, limit, cursor, q } = query;
    return this.database.transaction(ctx, async (tx) => {
      const catalogue = await this.catalogues.of(tx, [sort]);
      await this.sensitiveReads.markQuery(tx, catalogue, { filter, sort });
      const sorted = { key: sort, descending: order === 'desc', path: 'sort' };
      const ordering = Ordering.ofIndex(sorted) ?? Ordering.of(catalogue, [sorted]);
      // As in the first release, a filter that matches nobody takes any cursor.
      const isPaged = cursor && (tidy(q ?? '') || (await this.count(tx, catalogue, filter)) > 0);
      const after = isPaged ? readCursor(cursor, ordering.isPosition) : undefined;
      const onePerHousehold = query.onePerHousehold === 'true';
      const selection = { catalogue, filter, onePerHousehold, ordering, limit, after };
      const { total, ids, next } = await this.select(tx, selection, q);
      const items = await this.citizens.present(tx, await this.citizens.findMany(tx, ids));
      return { items, total, nextCursor: next && writeCursor(next) };
    });
  }

  /** The ids of a page of residents, for the list and for queries. `q` is what the search box takes. Not audited. */
  async select(tx: Transaction, selection: Selection, q = ''): Promise<Matches> {
    const text = tidy(q);
    if (text) return this.matchText(tx, text, selection);
    const { catalogue, filter, onePerHousehold, ids } = selection;
    const total = await (ids
      ? this.matches.count(tx, catalogue, selection)
      : this.count(tx, catalogue, filter, onePerHousehold));
    if (total === 0) return NO_MATCHES;
    return this.matches.pageOfFilter(tx, selection, total, await this.tallies.registerSize(tx));
  }

  async count(
    tx: Transaction,
    catalogue: Catalogue,
    filter: Filter,
    onePerHousehold = false,
  ): Promise<number> {
    if (!onePerHousehold && 'all' in filter && filter.all.length === 0) return this.tallies.total(tx);
    catalogue.check(filter);
    // Joining choices changes what a filter matches, and changes no record.
    const definitions = fieldsIn(filter).map((key) => catalogue.find(key)?.own);
    const key = [await this.tallies.filterVersion(tx), today(), filter, definitions, onePerHousehold];
    return this.cache.remember(tx, { name: 'count', key, ttlSeconds: 600 }, () =>
      this.matches.count(tx, catalogue, { filter, onePerHousehold }),
    );
  }

  private async matchText(tx: Transaction, text: string, selection: Selection): Promise<Matches> {
    // The whole register's vocabulary only says where to look. The matches are then read within the area.
    const names = nameRangesOf(await tx.withoutArea(() => this.vocabulary.namesWith(tx, nameWords(text))));
    const number = /\d/.test(text) ? readAsNumber(text, await this.keyring.cipher(tx)) : undefined;
    return this.matches.pageOfText(tx, selection, names, number);
  }
}
