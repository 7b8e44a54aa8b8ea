import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { Api } from '../../api/api';
import { listAnomalies } from '../../api/fn/anomalies/list-anomalies';
import { listRecordAnomalies } from '../../api/fn/anomalies/list-record-anomalies';
import { Anomaly } from '../../api/models/anomaly';
import { problemOf } from '../../core/http/problem';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { openDialog } from '../../shared/open-dialog';
import { Toast } from '../../shared/toast';
import type { FixOutcome, FixRequest } from './fix-dialog';

/** The anomalies that follow one in its list: the rest of its page, and the cursor of the next page. */
interface Following {
  items: Anomaly[];
  nextCursor: string | null;
}

/** Opens the dialog that fixes an anomaly, and then that of each following one for as long as the user goes on. */
@Injectable({ providedIn: 'root' })
export class AnomalyFixer {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly changes = inject(RegisterChanges);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  async fix(
    first: Anomaly,
    onSaved: (anomaly: Anomaly) => void,
    following: Following = { items: [], nextCursor: null },
  ): Promise<void> {
    await this.toast.attempt(async () => {
      await this.catalogue.refresh();
      let anomaly: Anomaly | undefined = first;
      while (anomaly) {
        const outcome = await this.ask(anomaly, following.items.length > 0 || following.nextCursor !== null);
        if (outcome?.isSaved) {
          onSaved(anomaly);
          this.changes.announce();
        }
        anomaly = outcome?.wantsNext ? await this.takeNext(first.type, following) : undefined;
        // Between two dialogs, the message would cover the buttons on a phone.
        if (outcome?.isSaved && !anomaly) this.toast.show(this.locale.text('common.saved'));
      }
    });
  }

  private async ask(anomaly: Anomaly, hasNext: boolean): Promise<FixOutcome | undefined> {
    const { FixDialog } = await import('./fix-dialog');
    const { fields, suggestion } = anomaly;
    // Focusing the province would open its suggestions over the district before the user has seen it.
    const autoFocus = fields.includes('district') && !suggestion['province'] ? 'dialog' : 'first-tabbable';
    return openDialog(this.dialog, FixDialog, { anomaly, hasNext } satisfies FixRequest, { autoFocus });
  }

  /** Each is read again, because an earlier fix or a colleague may have resolved it since the list was loaded. */
  private async takeNext(type: Anomaly['type'], following: Following): Promise<Anomaly | undefined> {
    for (;;) {
      if (following.items.length === 0 && following.nextCursor)
        Object.assign(
          following,
          await this.api.invoke(listAnomalies, { type, cursor: following.nextCursor }),
        );
      const listed = following.items.shift();
      if (!listed) return undefined;
      const present = await this.anomaliesOf(listed.citizen.id);
      const open = present.find((one) => one.type === type && !one.dismissal);
      if (open) return open;
    }
  }

  private async anomaliesOf(id: string): Promise<Anomaly[]> {
    try {
      return (await this.api.invoke(listRecordAnomalies, { id })).items;
    } catch (error) {
      if (problemOf(error).status === 404) return [];
      throw error;
    }
  }
}
