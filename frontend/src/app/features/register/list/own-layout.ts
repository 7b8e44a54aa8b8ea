import { computed, inject, Injectable, linkedSignal } from '@angular/core';
import { Api } from '../../../api/api';
import { updateProfile } from '../../../api/fn/account/update-profile';
import { ListLayout } from '../../../api/models/list-layout';
import { Session } from '../../../core/session/session';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { Toast } from '../../../shared/toast';
import { Sorting, USUAL_SORTING } from './list-query';

/** What a clerk needs on the phone. The given name always comes before these. */
export const USUAL_COLUMNS = ['familyName', 'age', 'phone', 'neighbourhood', 'address'];

/** The user's own columns and order for the residents' list, which are stored with their account. */
@Injectable({ providedIn: 'root' })
export class OwnLayout {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly session = inject(Session);
  private readonly toast = inject(Toast);
  private readonly layout = linkedSignal<ListLayout>(
    () => this.session.user()?.listLayout ?? { columns: USUAL_COLUMNS, ...USUAL_SORTING },
  );
  private lastSave: Promise<unknown> = Promise.resolve();

  readonly columns = computed(() => this.layout().columns);
  /** The field may have been retired since it was chosen. */
  readonly sorting = computed((): Sorting => {
    const { sort, order } = this.layout();
    return this.catalogue.fields().some(({ key, sortable }) => key === sort && sortable)
      ? { sort, order }
      : USUAL_SORTING;
  });

  change(changes: Partial<ListLayout>): void {
    const listLayout = { ...this.layout(), ...changes };
    this.layout.set(listLayout);
    // The saves take turns, so that the last choice is the one that stays.
    this.lastSave = this.lastSave.then(() =>
      this.toast.attempt(() => this.api.invoke(updateProfile, { body: { listLayout } })),
    );
  }
}
