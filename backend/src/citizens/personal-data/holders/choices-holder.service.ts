import { Injectable } from '@nestjs/common';
import { findChoice, type Slot, slotsOf } from '../../../catalogue/index.js';
import type { Transaction } from '../../../platform/database/transaction.js';
import { OwnFieldsRepository } from '../../own-fields/own-fields.repository.js';
import type { Span } from '../mentions/span.js';
import { strikeOut } from '../mentions/strike-out.js';
import { type HeldOwnValues, PeopleRepository } from '../people.repository.js';
import type { Passage } from '../personal-data-holder.js';
import { HOLDER_TITLES } from '../personal-data.messages.js';
import { PersonalDataService } from '../personal-data.service.js';

function labelsOf({ choices }: Slot): string[] {
  return choices.flatMap(({ label, formerLabels }) => [label, ...formerLabels]);
}

function showsLabel({ custom }: HeldOwnValues, { slot, choices }: Slot, text: string): boolean {
  const ids = choices.flatMap(({ id, label, formerIds }) => (label === text ? [id, ...formerIds] : []));
  const stored = [custom[slot]].flat();
  return ids.some((id) => stored.includes(id));
}

function withStruckLabel({ slot, type, choices }: Slot, text: string, struck: string): Slot {
  // Two choices must not end up with the same label.
  const isTaken = findChoice({ slot, type, choices }, struck) !== undefined;
  return {
    slot,
    type,
    choices: choices.map((choice) => ({
      ...choice,
      label: choice.label !== text ? choice.label : isTaken ? `${struck} ${choice.id}` : struck,
      formerLabels: choice.formerLabels.filter((label) => label !== text),
    })),
  };
}

/** A choice may be a person's name, as in a field for the guardian. Records hold only the choice's number. */
@Injectable()
export class ChoicesHolderService {
  constructor(
    private readonly fields: OwnFieldsRepository,
    private readonly people: PeopleRepository,
    personalData: PersonalDataService,
  ) {
    personalData.register({
      name: 'choices',
      title: HOLDER_TITLES.choices,
      mentions: {
        find: (tx) => this.find(tx),
        strike: (tx, passage, spans) => this.strike(tx, passage, spans),
      },
    });
  }

  private async find(tx: Transaction): Promise<Passage[]> {
    const fields = (await this.fields.findAll(tx)).filter((field) =>
      slotsOf(field).some(({ choices }) => choices.length > 0),
    );
    const held = fields.length > 0 ? await this.people.heldOwnValues(tx) : [];
    return fields.flatMap((field) =>
      [...new Set(slotsOf(field).flatMap(labelsOf))].map((text): Passage => ({
        kind: 'field',
        rowId: field.id,
        text,
        // Striking a label would change every record that shows it, so one under legal hold protects the label.
        citizenId:
          held.find((record) => slotsOf(field).some((slot) => showsLabel(record, slot, text)))?.id ?? null,
        ignoresLoneWords: true,
      })),
    );
  }

  private async strike(tx: Transaction, { rowId, text }: Passage, spans: readonly Span[]): Promise<boolean> {
    const field = (await this.fields.lockAll(tx)).find(({ id }) => id === rowId);
    if (!field || !slotsOf(field).flatMap(labelsOf).includes(text)) return false;
    const strike = (slot: Slot): Slot => withStruckLabel(slot, text, strikeOut(text, spans));
    await this.fields.update(tx, rowId, {
      choices: strike(field).choices,
      formerSlots: field.formerSlots.map(strike),
    });
    return true;
  }
}
