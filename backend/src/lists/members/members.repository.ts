import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import type { ListMemberDto, MembershipDto } from './dto/member.dto.js';

type Tick = Pick<ListMemberDto, 'doneAt' | 'doneByName'>;

const TICK = 'm.done_at AS "doneAt", (SELECT name FROM actors WHERE id = m.done_by) AS "doneByName"';

@Injectable()
export class MembersRepository {
  /** The ticks of those of the residents who have one, by the resident's id. */
  async ticksOf(tx: Transaction, listId: string, citizenIds: readonly string[]): Promise<Map<string, Tick>> {
    const rows = await tx.query<Tick & { id: string }>(
      `SELECT citizen_id AS id, ${TICK} FROM list_members m
       WHERE list_id = $1 AND citizen_id = ANY($2) AND done_at IS NOT NULL`,
      [listId, citizenIds],
    );
    return new Map(rows.map(({ id, ...tick }) => [id, tick]));
  }

  /** The memberships of a resident and of everyone in the household, on the newest list first. */
  membershipsOf(tx: Transaction, citizenId: string, householdId: string | null): Promise<MembershipDto[]> {
    return tx.query(
      `SELECT l.id AS "listId", l.name AS "listName", c.id AS "citizenId", c.given_name AS "givenName",
         c.family_name AS "familyName", m.added_at AS "addedAt", ${TICK}
       FROM live_citizens c JOIN list_members m ON m.citizen_id = c.id JOIN lists l ON l.id = m.list_id
       WHERE (c.id = $1 OR c.household_id = $2) AND m.removed_at IS NULL AND l.deleted_at IS NULL
       ORDER BY l.id DESC, c.id`,
      [citizenId, householdId],
    );
  }
}
