import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import {
  type CitizenDto,
  type CitizenEntity,
  type CitizenFieldsDto,
  CitizensRepository,
  CitizensService,
} from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { isInteger, type Page, type PageQuery, readCursor, toPage } from '../platform/http/paging.js';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import { HOUSEHOLD_VIEWED } from './households.events.js';
import { MESSAGES } from './households.messages.js';
import { HouseholdsRepository } from './households.repository.js';

const ADDRESS_FIELDS = ['province', 'district', 'neighbourhood', 'address', 'postalCode'] as const;
/** Each member is edited within the request, so a larger household is left to a bulk edit. */
const MAX_EDITED_TOGETHER = 100;

/** The part of one member's edit that the others can share: the whole new address, and a move away. */
function sharedChanges(before: CitizenEntity, after: CitizenDto): CitizenFieldsDto {
  const hasNewAddress = ADDRESS_FIELDS.some((field) => before[field] !== after[field]);
  return {
    ...(hasNewAddress && Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, after[field]]))),
    ...(after.status === 'moved' && before.status !== 'moved' && { status: after.status }),
  };
}

/** Shows and changes one household. Every change is an ordinary edit of a record, with its history and audit event. */
@Injectable()
export class HouseholdsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly households: HouseholdsRepository,
    private readonly records: CitizensService,
  ) {}

  /** Someone whose household is unknown is listed alone. */
  members(ctx: Context, id: string, { limit, cursor }: PageQuery): Promise<Page<CitizenDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const person = await this.citizens.resolve(tx, id);
      const members: { id: string }[] = person.householdId
        ? await this.households.members(tx, person.householdId)
        : [person];
      const start = Math.max(0, readCursor(cursor, isInteger) ?? 0);
      const page = toPage(members.slice(start), members.length, limit, () => start + limit);
      const rows = await this.citizens.findMany(
        tx,
        page.items.map((member) => member.id),
      );
      await this.audit.record(tx, HOUSEHOLD_VIEWED, { subjectId: person.id, facts: { shown: rows.length } });
      return { ...page, items: await this.citizens.present(tx, rows) };
    });
  }

  /** Without a member to add, this records that the person lives alone, unless they have a household already. */
  join(ctx: Context, id: string, memberId?: string): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      await this.citizens.resolve(tx, id);
      if (memberId && (await this.citizens.findMany(tx, [memberId])).length === 0)
        throw invalidField('memberId', MESSAGES.noSuchMember);
      const [person, others] = await this.lock(tx, id, memberId ? [memberId] : []);
      const patch = { householdId: person.householdId ?? newId() };
      for (const other of others) await this.records.update(tx, other.id, other.version, patch);
      return this.records.update(tx, id, person.version, patch);
    });
  }

  /** Members who have moved or died keep their values. */
  updateTogether(ctx: Context, id: string, version: number, patch: CitizenFieldsDto): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { householdId } = await this.citizens.resolve(tx, id);
      const members = householdId ? await this.households.members(tx, householdId) : [];
      const activeIds = members.filter(({ isActive }) => isActive).map((member) => member.id);
      if (activeIds.length > MAX_EDITED_TOGETHER)
        throw new Problem(422, 'household_too_large', MESSAGES.tooLarge(MAX_EDITED_TOGETHER));
      const [before, others] = await this.lock(tx, id, activeIds);
      const after = await this.records.update(tx, id, version, patch);
      const shared = sharedChanges(before, after);
      if (Object.keys(shared).length === 0) return after;
      // A member may have left, moved or died while this waited for the locks.
      for (const other of others.filter((one) => one.householdId === householdId && one.status === 'active'))
        await this.records.update(tx, other.id, other.version, shared);
      return after;
    });
  }

  private async lock(
    tx: Transaction,
    id: string,
    otherIds: string[],
  ): Promise<[CitizenEntity, CitizenEntity[]]> {
    const rows: CitizenEntity[] = [];
    for (const one of [...new Set([id, ...otherIds])].sort()) rows.push(await this.citizens.lock(tx, one));
    return [rows.find((row) => row.id === id)!, rows.filter((row) => row.id !== id)];
  }
}
