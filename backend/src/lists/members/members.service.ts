import { maskLongNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { EVERYONE, type Filter, isOneOf } from '../../catalogue/index.js';
import { CitizenSearchService, CitizensRepository } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { mapPage, type Page } from '../../platform/http/paging.js';
import { found } from '../../platform/http/problem.js';
import { MEMBERS_VIEWED, MEMBERSHIPS_VIEWED } from '../lists.events.js';
import { ListsRepository } from '../lists.repository.js';
import type { MemberQueryDto } from './dto/member-request.dto.js';
import type { ListMemberDto, MembershipsDto } from './dto/member.dto.js';
import { MembersRepository } from './members.repository.js';

const FIELD_OF_STATE = { all: 'list', done: 'listDone', left: 'listLeft' } as const;

/** Reads who is on a list, and which lists someone is on. */
@Injectable()
export class MembersService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly lists: ListsRepository,
    private readonly members: MembersRepository,
    private readonly search: CitizenSearchService,
  ) {}

  /** The residents' list with one more condition, so it is searched, sorted and paged in the same way. */
  page(ctx: Context, listId: string, { state, ...query }: MemberQueryDto): Promise<Page<ListMemberDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const { name } = found(await this.lists.find(tx, listId));
      const filter: Filter = { all: [query.filter ?? EVERYONE, isOneOf(FIELD_OF_STATE[state], [listId])] };
      const page = await this.search.list(tx, { ...query, filter });
      const ticks = await this.members.ticksOf(
        tx,
        listId,
        page.items.map(({ id }) => id),
      );
      await this.audit.record(tx, MEMBERS_VIEWED, {
        facts: { listId, total: page.total, shown: page.items.length },
        details: { list: name, q: query.q && maskLongNumbers(query.q), filter: query.filter },
      });
      return mapPage(page, (citizen) => ({
        ...citizen,
        doneAt: null,
        doneByName: null,
        ...ticks.get(citizen.id),
      }));
    });
  }

  membershipsOf(ctx: Context, citizenId: string): Promise<MembershipsDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { id, householdId } = await this.citizens.resolve(tx, citizenId);
      const all = await this.members.membershipsOf(tx, id, householdId);
      // An empty reply shows nothing about anyone.
      if (all.length > 0)
        await this.audit.record(tx, MEMBERSHIPS_VIEWED, { subjectId: id, facts: { shown: all.length } });
      return {
        own: all.filter((membership) => membership.citizenId === id),
        household: all.filter((membership) => membership.citizenId !== id),
      };
    });
  }
}
