import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { type OwnField, standInHashes } from '../catalogue/index.js';
import {
  type CitizenDto,
  type CitizenEntity,
  CitizensRepository,
  OwnFieldsRepository,
} from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { KeyringService } from '../platform/crypto/keyring.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { toPage, type Page } from '../platform/http/paging.js';
import { ANOMALIES_LISTED } from './anomalies.events.js';
import { AnomaliesRepository } from './anomalies.repository.js';
import { DismissalsRepository } from './dismissals/dismissals.repository.js';
import type { AnomalyDto, AnomalyQueryDto, UnreadableOwnCellDto } from './dto/anomaly.dto.js';
import { type AnomalyType, describeType } from './rules/anomaly-types.js';
import { suggestionFor } from './rules/corrections.js';
import { fieldsAtFault } from './rules/rules-sql.js';
import { DataQualityService } from './summary/data-quality.service.js';

function unreadableOwnCells({ unreadable }: CitizenDto, fields: readonly OwnField[]): UnreadableOwnCellDto[] {
  return fields.flatMap(({ key, label }) => {
    const text = unreadable[key];
    return text === undefined ? [] : { key, label, text };
  });
}

/** Lists the records that have anomalies. */
@Injectable()
export class AnomaliesService {
  constructor(
    private readonly anomalies: AnomaliesRepository,
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly dismissals: DismissalsRepository,
    private readonly keyring: KeyringService,
    private readonly ownFields: OwnFieldsRepository,
    private readonly quality: DataQualityService,
    private readonly citizens: CitizensRepository,
  ) {}

  async list(ctx: Context, query: AnomalyQueryDto): Promise<Page<AnomalyDto>> {
    const { type, state, limit } = query;
    const { records, dismissed } = (await this.quality.summary(ctx)).types.find((one) => one.type === type)!;
    const total = state === 'open' ? records : dismissed;
    return this.database.transaction(ctx, async (tx) => {
      const keys = total > 0 ? await this.anomalies.pageKeys(tx, query) : [];
      const page = toPage(keys, total, limit, ({ group, id }) => [group, id]);
      const rows = await this.citizens.findMany(
        tx,
        page.items.map(({ id }) => id),
      );
      await this.audit.record(tx, ANOMALIES_LISTED, { facts: { type, state, total, shown: rows.length } });
      return { ...page, items: await this.describe(tx, rows, [type]) };
    });
  }

  /** A record's anomalies, including the dismissed ones. */
  ofRecord(ctx: Context, citizenId: string): Promise<Page<AnomalyDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.citizens.resolve(tx, citizenId);
      // A number is shared also if its other holder, who is then not named, lives outside the area.
      const types = await tx.withoutArea(() => this.anomalies.typesOfRecord(tx, row.id));
      const items = await this.describe(tx, [row], types);
      if (items.length > 0)
        await this.audit.record(tx, ANOMALIES_LISTED, { subjectId: row.id, facts: { total: items.length } });
      return { items, total: items.length, nextCursor: null };
    });
  }

  /** Returns one anomaly for each pair of a record and a type. */
  private async describe(
    tx: Transaction,
    rows: CitizenEntity[],
    types: AnomalyType[],
  ): Promise<AnomalyDto[]> {
    if (rows.length === 0 || types.length === 0) return [];
    const ids = rows.map(({ id }) => id);
    const citizens = await this.citizens.present(tx, rows);
    const dismissals = await this.dismissals.findValid(tx, ids);
    const ownFields = await this.ownFields.findAll(tx);
    const holders = types.includes('shared_national_id')
      ? await this.anomalies.otherHolders(tx, ids, standInHashes(await this.keyring.cipher(tx)))
      : [];
    return rows.flatMap((row, index) =>
      types.map((type) => ({
        ...describeType(type, tx.language),
        citizen: citizens[index]!,
        fields: fieldsAtFault(type, row),
        ownFields: type === 'unreadable_value' ? unreadableOwnCells(citizens[index]!, ownFields) : [],
        suggestion: suggestionFor(type, row),
        sharedWith: holders
          .filter(({ of }) => type === 'shared_national_id' && of === row.id)
          .map(({ holder }) => holder),
        dismissal: dismissals.get(`${row.id} ${type}`) ?? null,
      })),
    );
  }
}
