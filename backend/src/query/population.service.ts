import { Injectable } from '@nestjs/common';
import type { Filter } from '../catalogue/index.js';
import type { Context } from '../platform/access/context.js';
import type { PopulationDto } from './dto/population.dto.js';
import { SummariesService } from './summaries.service.js';

const ACTIVE: Filter = { field: 'status', operator: 'is', value: 'active' };
const NEIGHBOURHOODS_SHOWN = 20;

/** Counts those who live here now. Like the other statistics, these name nobody and record no audit event. */
@Injectable()
export class PopulationService {
  constructor(private readonly summaries: SummariesService) {}

  async read(ctx: Context): Promise<PopulationDto> {
    const [ages, places] = await Promise.all([
      this.summaries.summarise(ctx, { filter: ACTIVE, groupBy: ['ageGroup', 'gender'] }),
      this.summaries.summarise(ctx, {
        filter: ACTIVE,
        groupBy: ['district', 'neighbourhood'],
        orderBy: [{ by: 0, descending: true }],
        limit: NEIGHBOURHOODS_SHOWN,
      }),
    ]);
    return { total: ages.total, ages: ages.groups, neighbourhoods: places.groups };
  }
}
