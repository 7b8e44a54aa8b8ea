import { Injectable } from '@nestjs/common';
import { AuditService, type EventType } from '../../audit/index.js';
import { type RecordSelectionDto, SelectedRecordsService, type Selection } from '../../bulk-edits/index.js';
import { CatalogueService, TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { MEMBERS_ADDED, MEMBERS_REMOVED, MEMBERS_TICKED, MEMBERS_UNTICKED } from '../lists.events.js';
import { ListsRepository } from '../lists.repository.js';
import type { AddMembersDto } from './dto/member-request.dto.js';
import type { AddedMembersDto, ChangedMembersDto } from './dto/member.dto.js';
import { type MemberChange, MemberChangesRepository, type Outcome } from './member-changes.repository.js';

const EVENTS: Record<MemberChange, EventType> = {
  remove: MEMBERS_REMOVED,
  tick: MEMBERS_TICKED,
  untick: MEMBERS_UNTICKED,
};

/** Adds people to a list, removes them and ticks them off. */
@Injectable()
export class MemberChangesService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly changes: MemberChangesRepository,
    private readonly database: DatabaseService,
    private readonly lists: ListsRepository,
    private readonly selected: SelectedRecordsService,
    private readonly tallies: TalliesService,
  ) {}

  async add(ctx: Context, listId: string, request: AddMembersDto): Promise<AddedMembersDto> {
    const { onePerHousehold = false } = request;
    const { changed, alreadyOn, selected } = await this.change(
      ctx,
      listId,
      MEMBERS_ADDED,
      request,
      async (tx, selection) =>
        this.changes.add(tx, listId, { catalogue: await this.catalogues.of(tx), selection, onePerHousehold }),
    );
    return { added: changed, alreadyOn, sameHousehold: selected - alreadyOn - changed };
  }

  async apply(
    ctx: Context,
    listId: string,
    change: MemberChange,
    request: RecordSelectionDto,
  ): Promise<ChangedMembersDto> {
    const { changed } = await this.change(ctx, listId, EVENTS[change], request, (tx, selection) =>
      this.changes.apply(tx, listId, change, selection),
    );
    return { changed };
  }

  private change<Result extends Outcome>(
    ctx: Context,
    listId: string,
    event: EventType,
    request: RecordSelectionDto,
    write: (tx: Transaction, selection: Selection) => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(ctx, async (tx) => {
      const { name } = found(await this.lists.find(tx, listId));
      const outcome = await write(tx, await this.selected.selectionOf(tx, request));
      if (outcome.changed > 0) await this.tallies.markListsChanged(tx);
      await this.audit.record(tx, event, {
        subjectId: outcome.changed === 1 ? outcome.someId! : undefined,
        facts: { listId, count: outcome.changed },
        details: { list: name, filter: request.filter },
      });
      return outcome;
    });
  }
}
