import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import {
  type Choice,
  hasChoices,
  isSameLabel,
  type OwnField,
  withJoined,
  withLabels,
  withRenamed,
} from '../catalogue/index.js';
import { OwnFieldsRepository } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import { Problem } from '../platform/http/problem.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { FieldDto } from './dto/field.dto.js';
import type { JoinChoicesDto, RenameChoiceDto } from './dto/write-field.dto.js';
import { ownFieldOf, requireFewEnoughChoices } from './field-rules.js';
import { CHOICE_RENAMED, CHOICES_ADDED, CHOICES_JOINED } from './fields.events.js';
import { MESSAGES } from './fields.messages.js';
import { presentOwnField } from './present-field.js';

function choiceOf({ choices }: OwnField, label: string, path: string): Choice {
  const choice = choices.find((one) => isSameLabel(one.label, label));
  if (choice) return choice;
  throw invalidField(path, MESSAGES.unknownChoice);
}

/** Adds, renames and joins the choices of a field. */
@Injectable()
export class ChoicesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fields: OwnFieldsRepository,
  ) {}

  add(ctx: Context, id: string, label: string): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) =>
      presentOwnField(await this.addAll(tx, id, [label]), tx.language),
    );
  }

  /** Adds those of the labels that the field lacks, within the caller's transaction, and returns the field. */
  async addAll(tx: Transaction, id: string, labels: readonly string[]): Promise<OwnField> {
    const field = await this.lock(tx, id);
    const choices = withLabels(field.choices, labels);
    const added = choices.slice(field.choices.length).map(({ label }) => label);
    if (added.length === 0) return field;
    requireFewEnoughChoices({ ...field, choices });
    await this.audit.record(tx, CHOICES_ADDED, {
      subjectId: field.id,
      facts: { count: added.length },
      details: { label: field.label, choices: added },
    });
    return this.save(tx, field, choices);
  }

  rename(ctx: Context, id: string, { from, to }: RenameChoiceDto): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const field = await this.lock(tx, id);
      const choice = choiceOf(field, from, 'from');
      const holder = field.choices.find((other) => other !== choice && isSameLabel(other.label, to));
      if (holder) throw new Problem(409, 'label_in_use', MESSAGES.choiceInUse(holder.label));
      await this.audit.record(tx, CHOICE_RENAMED, {
        subjectId: field.id,
        details: { label: field.label, before: { choice: choice.label }, after: { choice: to } },
      });
      return presentOwnField(await this.save(tx, field, withRenamed(field.choices, choice, to)), tx.language);
    });
  }

  join(ctx: Context, id: string, { labels, into }: JoinChoicesDto): Promise<FieldDto> {
    return this.database.transaction(ctx, async (tx) => {
      const field = await this.lock(tx, id);
      const kept = choiceOf(field, into, 'into');
      const named = labels.map((label, index) => choiceOf(field, label, `labels.${index}`));
      const joined = field.choices.filter((choice) => choice !== kept && named.includes(choice));
      if (joined.length === 0) throw invalidField('labels', MESSAGES.nothingToJoin);
      await this.audit.record(tx, CHOICES_JOINED, {
        subjectId: field.id,
        facts: { count: joined.length },
        details: {
          label: field.label,
          before: { choice: joined.map(({ label }) => label).join(', ') },
          after: { choice: kept.label },
        },
      });
      return presentOwnField(
        await this.save(tx, field, withJoined(field.choices, joined, kept)),
        tx.language,
      );
    });
  }

  private async lock(tx: Transaction, id: string): Promise<OwnField> {
    const field = ownFieldOf(await this.fields.lockAll(tx), id);
    if (!hasChoices(field.type)) throw new Problem(409, 'no_choices', MESSAGES.hasNoChoices);
    return field;
  }

  private async save(tx: Transaction, field: OwnField, choices: Choice[]): Promise<OwnField> {
    await this.fields.update(tx, field.id, { choices });
    return { ...field, choices };
  }
}
