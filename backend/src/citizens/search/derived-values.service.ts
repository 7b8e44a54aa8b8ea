import { Injectable } from '@nestjs/common';
import type { Value } from '../../catalogue/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import { CatalogueService } from '../catalogue/catalogue.service.js';
import { MESSAGES } from '../citizens.messages.js';
import { CitizenSearchRepository } from './citizen-search.repository.js';

/** The values that a list shows and a record does not hold, such as the age. */
@Injectable()
export class DerivedValuesService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly records: CitizenSearchRepository,
  ) {}

  /** Returns the values by the resident's id, and then by the field's key. */
  async of(
    tx: Transaction,
    residents: readonly { id: string }[],
    keys: readonly string[],
  ): Promise<Record<string, Record<string, Value | null>>> {
    const catalogue = await this.catalogues.of(tx);
    const columns = [...new Set(keys)].map((key) => {
      const { origin, valueSql, present } = catalogue.require(key, 'derived');
      if (origin !== 'derived' || !valueSql) throw invalidField('derived', MESSAGES.notDerived(key));
      return { key, sql: valueSql, present };
    });
    const ids = residents.map(({ id }) => id);
    const rows = await this.records.cells(tx, catalogue, columns, ids);
    const valuesOf = (row: unknown[]): Record<string, Value | null> =>
      Object.fromEntries(
        columns.map(({ key, present }, index) => {
          const stored = row[index] as Value | null;
          return [key, present && stored !== null ? (present(stored as never) ?? null) : stored];
        }),
      );
    return Object.fromEntries(rows.map((row) => [row.at(-1) as string, valuesOf(row)]));
  }
}
