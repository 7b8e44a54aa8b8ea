import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { CitizenValues } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { invalidField } from '../../platform/validation/invalid-request.js';
import {
  CITIZEN_CREATED,
  CITIZEN_DELETED,
  CITIZEN_RESTORED,
  CITIZEN_REVEALED,
  CITIZEN_UPDATED,
  CITIZEN_VIEWED,
} from '../citizens.events.js';
import { MESSAGES } from '../citizens.messages.js';
import { OwnFieldsRepository } from '../own-fields/own-fields.repository.js';
import { applyPatch, keepingWithheld, NO_VALUES } from './apply-patch.js';
import { auditedChanges, changesBetween } from './changes.js';
import { CitizensRepository } from './citizens.repository.js';
import type { CitizenFieldsDto } from './dto/citizen-fields.dto.js';
import type { CitizenDto } from './dto/citizen.dto.js';
import type { CitizenEntity } from './entities/citizen.entity.js';
import { valuesOf } from './present-citizen.js';
import { requireVersion } from './require-version.js';

export function requireNameOrNumber({ givenName, familyName, nationalId }: CitizenValues): void {
  if (givenName || familyName || nationalId) return;
  throw invalidField('givenName', MESSAGES.needsNameOrNumber);
}

/** Views, creates, edits, deletes and restores single records, and audits each of these. */
@Injectable()
export class CitizensService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly citizens: CitizensRepository,
    private readonly ownFields: OwnFieldsRepository,
  ) {}

  view(ctx: Context, id: string): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.citizens.resolve(tx, id);
      await this.audit.record(tx, CITIZEN_VIEWED, { subjectId: row.id });
      return this.present(tx, row);
    });
  }

  reveal(ctx: Context, id: string, purpose: string): Promise<{ nationalId: string | null }> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.citizens.resolve(tx, id);
      await this.audit.record(tx, CITIZEN_REVEALED, { subjectId: row.id, details: { purpose } });
      return { nationalId: valuesOf(row, await this.keyring.cipher(tx)).nationalId };
    });
  }

  create(ctx: Context, fields: CitizenFieldsDto): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      if (fields.custom) await this.ownFields.holdSlots(tx);
      const ownFields = await this.ownFields.findAll(tx);
      const values = applyPatch(NO_VALUES, fields, ownFields);
      if (fields.nationalId && !values.nationalId) {
        throw invalidField('nationalId', MESSAGES.maskedNationalId);
      }
      requireNameOrNumber(values);
      if (values.nationalId) await this.citizens.claimNationalId(tx, values.nationalId);
      const row = await this.citizens.insert(tx, values);
      await this.audit.record(
        tx,
        CITIZEN_CREATED,
        auditedChanges(row.id, changesBetween({}, values, ownFields)),
      );
      return this.present(tx, row);
    });
  }

  update(ctx: Context, id: string, version: number, patch: CitizenFieldsDto): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      const cipher = await this.keyring.cipher(tx);
      if (patch.custom) await this.ownFields.holdSlots(tx);
      const row = await this.citizens.lock(tx, id);
      requireVersion(row, version);
      const before = valuesOf(row, cipher);
      const ownFields = await this.ownFields.findAll(tx);
      const sensitive = await this.ownFields.sensitiveValues(tx);
      const after = keepingWithheld(before, applyPatch(before, patch, ownFields), patch, sensitive);
      const changes = changesBetween(before, after, ownFields);
      // An edit that changes nothing still returns the record, so it counts as a view.
      if (changes.length === 0) return this.view(tx, id);
      requireNameOrNumber(after);
      if (after.nationalId && after.nationalId !== before.nationalId) {
        await this.citizens.claimNationalId(tx, after.nationalId);
      }
      const updated = await this.citizens.setValues(tx, row, after, { kind: 'edit' });
      await this.audit.record(tx, CITIZEN_UPDATED, auditedChanges(id, changes));
      return this.present(tx, updated);
    });
  }

  moveToBin(ctx: Context, id: string, version?: number): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.citizens.lock(tx, id);
      requireVersion(row, version);
      const deleted = await this.citizens.setColumns(tx, row, { deletedAt: new Date() }, { kind: 'delete' });
      await this.audit.record(tx, CITIZEN_DELETED, { subjectId: id });
      return this.present(tx, deleted);
    });
  }

  restore(ctx: Context, id: string): Promise<CitizenDto> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.citizens.lock(tx, id, 'bin');
      const cipher = await this.keyring.cipher(tx);
      const { nationalId } = valuesOf(row, cipher);
      if (nationalId) {
        // Records that shared the number before the delete do not block the restore, or it could never be undone.
        const earlier = await tx.withoutArea(() => this.citizens.holdersBeforeDelete(tx, row));
        await this.citizens.claimNationalId(tx, nationalId, earlier);
      }
      const restored = await this.citizens.setColumns(tx, row, { deletedAt: null }, { kind: 'restore' });
      await this.audit.record(tx, CITIZEN_RESTORED, { subjectId: id });
      return this.present(tx, restored);
    });
  }

  private async present(tx: Transaction, row: CitizenEntity): Promise<CitizenDto> {
    return (await this.citizens.presenter(tx, [row]))(row);
  }
}
