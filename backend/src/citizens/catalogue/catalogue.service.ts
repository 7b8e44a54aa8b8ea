import { Injectable } from '@nestjs/common';
import { Catalogue } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { OwnFieldsRepository } from '../own-fields/own-fields.repository.js';
import { NeighbourhoodsService } from '../places/neighbourhoods.service.js';
import { ListNamesRepository } from './list-names.repository.js';

/** Gives every reader its fields, so that what an actor may use is decided in one place. */
@Injectable()
export class CatalogueService {
  constructor(
    private readonly database: DatabaseService,
    private readonly lists: ListNamesRepository,
    private readonly neighbourhoods: NeighbourhoodsService,
    private readonly ownFields: OwnFieldsRepository,
  ) {}

  /** `sortedBy` names the fields by which the caller sorts. Neighbourhoods sort by their names. */
  of(ctx: Context, sortedBy: readonly string[] = []): Promise<Catalogue> {
    return this.database.transaction(ctx, async (tx) => {
      const ownFields = await this.ownFields.findAll(tx);
      const sensitive = await this.ownFields.sensitiveValues(tx);
      const lists = await this.lists.findAll(tx);
      const needsNames = sortedBy.includes('neighbourhood') || sortedBy.includes('walkingOrder');
      const neighbourhoods = needsNames ? await this.neighbourhoods.names(tx) : {};
      return new Catalogue({ tenantId: tx.tenantId, ownFields, sensitive, lists, neighbourhoods });
    });
  }
}
