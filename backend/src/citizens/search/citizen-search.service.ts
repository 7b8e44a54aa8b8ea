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
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, toPage } from '../../platform/http/paging.js';
import { CITIZENS_LISTED, CITIZENS_SEARCHED } from '../citizens.events.js';
import { EVERYONE, type Filter, nameWords } from '../../catalogue/index.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import type { CitizenDto } from '../record/dto/citizen.dto.js';
import { TalliesService } from '../statistics/tallies.service.js';
import { ORDERINGS } from './keyset.js';
import { nameRangesOf } from './name-ranges.js';
import type { CitizenQueryDto, CitizenSearchResultDto } from './dto/search.dto.js';
import { CitizenSearchRepository, type Matches, type TypedNumber } from './citizen-search.repository.js';
import { NameVocabularyRepository } from './name-vocabulary.repository.js';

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
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly matches: CitizenSearchRepository,
    private readonly tallies: TalliesService,
    private readonly vocabulary: NameVocabularyRepository,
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
        suggestions: q && page.total === 0 ? await this.vocabulary.nearSpellings(tx, q) : [],
      };
    });
  }

  /** A page of the list, for callers that write their own audit event. */
  list(ctx: Context, asked: ListQuery): Promise<Page<CitizenDto>> {
    const query = { ...asked, sort: asked.sort ?? 'familyName', order: asked.order ?? 'asc' };
    const text = tidy(query.q ?? '');
    return this.database.transaction(ctx, async (tx) => {
      const { total, ids } = text ? await this.matchText(tx, text, query) : await this.matchFilter(tx, query);
      const page = toPage(
        await this.citizens.findMany(tx, ids),
        total,
        query.limit,
        ORDERINGS[query.sort].keyOf,
      );
      return { ...page, items: await this.citizens.present(tx, page.items) };
    });
  }

  count(ctx: Context, filter: Filter = EVERYONE): Promise<number> {
    return this.database.transaction(ctx, async (tx) => {
      if ('all' in filter && filter.all.length === 0) return this.tallies.total(tx);
      const key = [await this.tallies.version(tx), today(), filter];
      return this.cache.remember(tx, { name: 'count', key, ttlSeconds: 600 }, () =>
        this.matches.count(tx, filter),
      );
    });
  }

  private async matchFilter(tx: Transaction, query: CitizenQueryDto): Promise<Matches> {
    const total = await this.count(tx, query.filter);
    if (total === 0) return { total, ids: [] };
    return { total, ids: await this.matches.pageOfFilter(tx, query, await this.tallies.total(tx)) };
  }

  private async matchText(tx: Transaction, text: string, query: CitizenQueryDto): Promise<Matches> {
    const names = nameRangesOf(await this.vocabulary.namesWith(tx, nameWords(text)));
    const number = /\d/.test(text) ? readAsNumber(text, await this.keyring.cipher(tx)) : undefined;
    return this.matches.pageOfText(tx, query, names, number);
  }
}
