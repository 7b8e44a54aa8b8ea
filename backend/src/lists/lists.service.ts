import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../audit/index.js';
import { isSameLabel } from '../catalogue/index.js';
import { TalliesService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { hasArea, requireNoLimit } from '../platform/access/limit.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import type { ListQueryDto } from './dto/list-request.dto.js';
import type { ListDto } from './dto/list.dto.js';
import type { ListEntity } from './entities/list.entity.js';
import { LIST_CREATED, LIST_DELETED, LIST_RENAMED, LIST_RESTORED } from './lists.events.js';
import { MESSAGES } from './lists.messages.js';
import { ListsRepository } from './lists.repository.js';

/** A colleague's list may have members outside the actor's area, so it is not theirs to rename or delete. */
function changeable(ctx: Context, row: ListEntity | null): ListEntity {
  const list = found(row);
  if (hasArea(ctx) && list.createdBy !== ctx.actor.id) requireNoLimit(ctx);
  return list;
}

@Injectable()
export class ListsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly lists: ListsRepository,
    private readonly tallies: TalliesService,
  ) {}

  page(ctx: Context, query: ListQueryDto): Promise<Page<ListDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.lists.page(tx, query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ListDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [list] = await this.present(tx, [found(await this.lists.find(tx, id))]);
      return list!;
    });
  }

  create(ctx: Context, name: string): Promise<ListDto> {
    return this.inTurn(ctx, async (tx) => {
      await this.requireFreeName(tx, { name });
      const id = await this.lists.insert(tx, name);
      await this.audit.record(tx, LIST_CREATED, { facts: { listId: id }, details: { name } });
      return this.get(tx, id);
    });
  }

  rename(ctx: Context, id: string, name: string): Promise<ListDto> {
    return this.inTurn(ctx, async (tx) => {
      const list = changeable(tx, await this.lists.find(tx, id));
      await this.requireFreeName(tx, { id, name });
      await this.lists.update(tx, id, { name });
      const details = { before: { name: list.name }, after: { name } };
      await this.audit.record(tx, LIST_RENAMED, { facts: { listId: id }, details });
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.inTurn(ctx, async (tx) => {
      const { name } = changeable(tx, await this.lists.find(tx, id));
      await this.lists.update(tx, id, { deletedAt: new Date() });
      await this.audit.record(tx, LIST_DELETED, { facts: { listId: id }, details: { name } });
    });
  }

  restore(ctx: Context, id: string): Promise<ListDto> {
    return this.inTurn(ctx, async (tx) => {
      const { name } = changeable(tx, await this.lists.find(tx, id, 'deleted'));
      await this.requireFreeName(tx, { name }, MESSAGES.nameTakenSince);
      await this.lists.update(tx, id, { deletedAt: null });
      await this.audit.record(tx, LIST_RESTORED, { facts: { listId: id }, details: { name } });
      return this.get(tx, id);
    });
  }

  /** Changes take turns, so that two lists cannot get one name. Each may alter what a cached filter matches. */
  private inTurn<T>(ctx: Context, change: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transaction(ctx, async (tx) => {
      await this.lists.lockAll(tx);
      await this.tallies.markListsChanged(tx);
      return change(tx);
    });
  }

  /** A filter finds a list by its name, without case or accents. */
  private async requireFreeName(
    tx: Transaction,
    wanted: { id?: string; name: string },
    message = MESSAGES.nameInUse,
  ): Promise<void> {
    const lists = await this.lists.findCurrent(tx);
    const other = lists.find(({ id, name }) => id !== wanted.id && isSameLabel(name, wanted.name));
    if (other) throw new Problem(409, 'name_in_use', message(other.name));
  }

  private async present(tx: Transaction, lists: ListEntity[]): Promise<ListDto[]> {
    const progress = await this.lists.progressOf(
      tx,
      lists.map(({ id }) => id),
    );
    const names = await actorNames(
      tx,
      lists.map(({ createdBy }) => createdBy),
    );
    return lists.map(({ id, name, createdBy, createdAt, deletedAt }) => {
      const { members, done } = progress.get(id) ?? { members: 0, done: 0 };
      const createdByName = names.get(createdBy) ?? null;
      return { id, name, members, done, left: members - done, createdByName, createdAt, deletedAt };
    });
  }
}
