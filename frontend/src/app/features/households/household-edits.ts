import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { createCitizen } from '../../api/fn/citizens/create-citizen';
import { updateCitizen } from '../../api/fn/citizens/update-citizen';
import { joinHousehold } from '../../api/fn/households/join-household';
import { listHousehold } from '../../api/fn/households/list-household';
import { updateWithHousehold } from '../../api/fn/households/update-with-household';
import { CitizenEdit } from '../../api/models/citizen-edit';
import { CitizenFields } from '../../api/models/citizen-fields';
import { FieldValues } from '../../shared/fields/field-values';
import { openDialog } from '../../shared/open-dialog';
import { Citizen } from '../../shared/register';
import { Toast } from '../../shared/toast';
import type { Scope, ScopeQuestion } from './scope-dialog';

const ADDRESS_FIELDS = ['province', 'district', 'neighbourhood', 'address', 'postalCode'] as const;

export function addressOf(citizen: Citizen): FieldValues {
  return Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, citizen[field]]));
}

/** Saves the record form, with what that means for the person's household. */
@Injectable({ providedIn: 'root' })
export class HouseholdEdits {
  private readonly api = inject(Api);
  private readonly dialog = inject(MatDialog);
  private readonly toast = inject(Toast);

  async create(fields: CitizenFields, housemate?: Citizen): Promise<Citizen> {
    const citizen = await this.api.invoke(createCitizen, {
      body: { ...fields, householdId: housemate?.householdId },
    });
    // The record exists by now, so a failure here must not invite the clerk to save it again.
    if (housemate && !housemate.householdId)
      await this.toast.attempt(() =>
        this.api.invoke(joinHousehold, { id: housemate.id, body: { memberId: citizen.id } }),
      );
    return citizen;
  }

  /** Resolves with undefined, and saves nothing, if the user backs out of the question about the household. */
  async update(stored: Citizen, edit: CitizenEdit): Promise<Citizen | undefined> {
    const scope = await this.askScope(stored, edit);
    if (!scope) return undefined;
    const body = scope === 'leaves' ? { ...edit, householdId: null } : edit;
    return this.api.invoke(scope === 'household' ? updateWithHousehold : updateCitizen, {
      id: stored.id,
      body,
    });
  }

  private async askScope({ id, householdId }: Citizen, edit: CitizenEdit): Promise<Scope | undefined> {
    const hasNewAddress = ADDRESS_FIELDS.some((field) => edit[field] !== undefined);
    if (!householdId || !(hasNewAddress || edit.status === 'moved')) return 'person';
    const { items } = await this.api.invoke(listHousehold, { id });
    const others = items.filter((member) => member.id !== id && member.status === 'active');
    if (others.length === 0) return 'person';
    const { ScopeDialog } = await import('./scope-dialog');
    const question: ScopeQuestion = { others, change: edit.status === 'moved' ? 'moved' : 'address' };
    return openDialog<Scope>(this.dialog, ScopeDialog, question);
  }
}
