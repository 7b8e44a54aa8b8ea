import { partsOf, today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import type { Filter } from '../catalogue/index.js';
import { CatalogueService } from '../citizens/index.js';
import { DEMO_FIELDS, DEMO_NEIGHBOURHOODS } from '../demo/index.js';
import { ListsService, MemberChangesService } from '../lists/index.js';
import type { Transaction } from '../platform/database/transaction.js';

const INCOME_LIMIT = 12_000;
const NEIGHBOURHOODS_SERVED = 4;

/** Gives the demo a coal list whose deliveries are under way, as a clerk would make it. */
@Injectable()
export class DemoListService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly lists: ListsService,
    private readonly members: MemberChangesService,
  ) {}

  /** It runs in the import's transaction. A municipality that has lists already is left as it is. */
  async add(tx: Transaction): Promise<void> {
    const { fields } = await this.catalogues.of(tx);
    const income = fields.find(({ own }) => own?.label === DEMO_FIELDS[0].label && own.type === 'number');
    const { total } = await this.lists.page(tx, { state: 'current', limit: 1 });
    if (!income || total > 0) return;

    const { id } = await this.lists.create(tx, `Kömür yardımı ${partsOf(today())[0]}`);
    const poor: Filter = {
      all: [
        { field: income.key, operator: 'under', value: INCOME_LIMIT },
        { field: 'householdId', operator: 'present' },
      ],
    };
    await this.members.add(tx, id, { filter: poor, onePerHousehold: true });
    const served = DEMO_NEIGHBOURHOODS.slice(0, NEIGHBOURHOODS_SERVED);
    await this.members.apply(tx, id, 'tick', {
      filter: { field: 'neighbourhood', operator: 'is', value: served },
    });
  }
}
