import { Injectable } from '@nestjs/common';
import { ApiKeysService, limitFromFacts, StaffService } from '../../auth/index.js';
import type { JournalEntry } from '../../backup/index.js';
import { OwnFieldsService } from '../../fields/index.js';
import type { Role } from '../../platform/access/permissions.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { ErasureService, LegalHoldsService, RetentionService } from '../../privacy/index.js';
import { TenantDeletionService } from '../../tenants/index.js';

/** Repeats the journal's acts through the services that first did them, so each is audited again. */
@Injectable()
export class JournalReplayService {
  constructor(
    private readonly apiKeys: ApiKeysService,
    private readonly erasures: ErasureService,
    private readonly fields: OwnFieldsService,
    private readonly holds: LegalHoldsService,
    private readonly retention: RetentionService,
    private readonly staff: StaffService,
    private readonly tenantDeletion: TenantDeletionService,
  ) {}

  /** Does nothing if the subject is absent or already so. Returns false if an admin must decide instead. */
  async repeat(tx: Transaction, { type, subjectId, facts }: JournalEntry): Promise<boolean> {
    switch (type) {
      case 'privacy.erased':
        return this.erasures.repeat(tx, subjectId, facts);
      case 'privacy.hold_placed':
      case 'privacy.hold_lifted':
        await this.holds.repeat(tx, subjectId, type === 'privacy.hold_placed');
        return true;
      case 'privacy.retention_changed':
        await this.retention.set(tx, { ...(await this.retention.get(tx)), ...facts });
        return true;
      case 'field.updated':
        await this.fields.repeatMark(tx, subjectId, facts.sensitive === true);
        return true;
      case 'tenant.deleted':
        await this.tenantDeletion.repeat(tx, subjectId);
        return true;
      case 'api_key.revoked':
        await this.apiKeys.revokeIfValid(tx, subjectId);
        return true;
      case 'api_key.limit_changed':
        await this.apiKeys.repeatLimit(tx, subjectId, limitFromFacts(facts));
        return true;
      case 'user.limit_changed':
        await this.staff.repeatChange(tx, subjectId, limitFromFacts(facts));
        return true;
      case 'user.role_changed':
        await this.staff.repeatChange(tx, subjectId, { role: facts.to as Role });
        return true;
      case 'user.deactivated':
      case 'user.reactivated':
      case 'user.recovered':
        await this.staff.repeatChange(tx, subjectId, { active: type !== 'user.deactivated' });
        return true;
    }
  }
}
