import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getCitizen } from '../../api/fn/citizens/get-citizen';
import { listHousehold } from '../../api/fn/households/list-household';
import { getMemberships } from '../../api/fn/members/get-memberships';
import { listNotes } from '../../api/fn/notes/list-notes';
import { makePrintout } from '../../api/fn/printouts/make-printout';
import { Locale } from '../../core/i18n/locale';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { FieldValuePipe } from '../../shared/fields/field-pipes';
import { loaded } from '../../shared/loaded';
import { MomentPipe } from '../../shared/pipes';
import { cellText } from '../../shared/result-table';
import { Letterhead } from './letterhead';
import { PrintFrame } from './print-frame';

async function everyPage<T>(
  read: (cursor?: string) => Promise<{ items: T[]; nextCursor: string | null }>,
  cursor?: string,
): Promise<T[]> {
  const { items, nextCursor } = await read(cursor);
  return nextCursor ? [...items, ...(await everyPage(read, nextCursor))] : items;
}

/** A person's page on paper. Notes are for the staff, so they are printed only on request. */
@Component({
  selector: 'app-person-printout',
  imports: [FieldValuePipe, FullNamePipe, Letterhead, MatCheckbox, MomentPipe, PrintFrame, TranslocoPipe],
  templateUrl: './person-page.html',
  styles: 'th[scope="row"] { width: 48mm; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PersonPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  readonly id = input.required<string>();

  protected readonly hasNotes = signal(false);
  protected readonly person = loaded(this.id, async (askedId) => {
    // A record that was merged leads to the one that was kept.
    const citizen = await this.api.invoke(getCitizen, { id: askedId });
    const { id } = citizen;
    const [{ columns, headers, rows }, household, { own: lists }, notes] = await Promise.all([
      this.api.invoke(makePrintout, { body: { kind: 'record', ids: [id] } }),
      everyPage((cursor) => this.api.invoke(listHousehold, { id, cursor })),
      this.api.invoke(getMemberships, { id }),
      everyPage((cursor) => this.api.invoke(listNotes, { id, cursor })),
    ]);
    const facts = (rows[0] ?? []).flatMap((value, at) =>
      value === null || columns[at] === 'householdId'
        ? []
        : { label: headers[at]!, text: cellText(value, columns[at]!, this.locale.language(), true) },
    );
    return { citizen, facts, housemates: household.filter((member) => member.id !== id), lists, notes };
  });
}
