import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import {
  BULK_EDIT_PREVIEWED,
  type BulkEditDto,
  BulkEditKindsService,
  BulkEditsService,
} from '../../bulk-edits/index.js';
import { BulkWritesRepository, ImportedCitizensRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { FromAddressesPreviewDto } from '../dto/from-addresses-preview.dto.js';
import { LABELS } from '../households.messages.js';
import { type HomeCount, HomesRepository, PLANNED, PLANNED_HOUSEHOLD } from './homes.repository.js';

const KIND = 'households_from_addresses';
/** Fewer changed records than this cannot mislead the query planner by much. */
const ANALYSE_FROM = 10_000;

function previewOf(counts: HomeCount[]): FromAddressesPreviewDto {
  const preview = { people: 0, newHouseholds: 0, joining: 0, unknown: 0 };
  const reasons = { vagueAddress: 0, noFlat: 0, crowded: 0, severalHouseholds: 0, gone: 0 };
  for (const { obstacle, isKnown, homes, people } of counts) {
    preview[obstacle ? 'unknown' : 'people'] += people;
    if (obstacle) reasons[obstacle] += people;
    else if (isKnown) preview.joining += people;
    else preview.newHouseholds += homes;
  }
  return { ...preview, reasons };
}

/** The bulk edit that gives one household to the people at one address. */
@Injectable()
export class FromAddressesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly edits: BulkEditsService,
    private readonly homes: HomesRepository,
    statistics: ImportedCitizensRepository,
    kinds: BulkEditKindsService,
    writes: BulkWritesRepository,
  ) {
    kinds.register({
      name: KIND,
      label: LABELS.fromAddresses,
      needsNoScan: true,
      prepare: async (tx, { id }) => {
        const isLarge = (await homes.plan(tx)) >= ANALYSE_FROM;
        return {
          selection: PLANNED,
          write: (ids) => writes.giveHouseholds(tx, id, ids, PLANNED_HOUSEHOLD),
          // The planner still believes that nobody has a household, and would plan the next query for that.
          finish: isLarge ? () => statistics.refreshStatistics(tx) : undefined,
        };
      },
    });
  }

  preview(ctx: Context): Promise<FromAddressesPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const preview = previewOf(await this.homes.count(tx));
      await this.audit.record(tx, BULK_EDIT_PREVIEWED, { facts: { kind: KIND, count: preview.people } });
      return preview;
    });
  }

  start(ctx: Context): Promise<BulkEditDto> {
    return this.database.transaction(ctx, (tx) => this.edits.start(tx, { kind: KIND }));
  }
}
