import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getLegalHold } from '../../api/fn/person/get-legal-hold';
import { liftLegalHold } from '../../api/fn/person/lift-legal-hold';
import { placeLegalHold } from '../../api/fn/person/place-legal-hold';
import { Citizen } from '../../api/models/citizen';
import { AuthorisedFetch } from '../../core/http/authorised-fetch';
import { Locale } from '../../core/i18n/locale';
import { Can } from '../../core/session/can';
import { Session } from '../../core/session/session';
import { Confirm } from '../../shared/confirm';
import { Question } from '../../shared/confirm-dialog';
import { loaded } from '../../shared/loaded';
import { openDialog } from '../../shared/open-dialog';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { LEAVE_ANYWAY } from '../../shared/unsaved-work';
import type { ErasureDialogData } from './erasure-dialog';

/** The record page's menu for access, legal hold and erasure. */
@Component({
  selector: 'app-record-privacy',
  imports: [Can, MatButton, MatIcon, MatMenuModule, RouterLink, TranslocoPipe],
  template: `
    <button *appCan="'privacy:manage'" matButton="outlined" type="button" [matMenuTriggerFor]="menu">
      {{ (isBusy() ? 'common.loading' : 'privacy.record.menu') | transloco }}
      <mat-icon iconPositionEnd svgIcon="arrow_drop_down" />
    </button>
    <mat-menu #menu>
      <button mat-menu-item type="button" (click)="download()">
        {{ 'privacy.record.accessFile' | transloco }}
      </button>
      <button mat-menu-item type="button" (click)="recordRequest()">
        {{ 'privacy.requests.add' | transloco }}
      </button>
      <a mat-menu-item routerLink="/audit" [queryParams]="{ subjectId: citizen().id }">
        {{ 'privacy.record.trail' | transloco }}
      </a>
      @if (holdReason()) {
        <button mat-menu-item type="button" (click)="liftHold()">
          {{ 'privacy.record.lift' | transloco }}
        </button>
      } @else {
        <button mat-menu-item type="button" (click)="placeHold()">
          {{ 'privacy.record.hold' | transloco }}
        </button>
        <button mat-menu-item type="button" class="erase" (click)="erase()">
          {{ 'privacy.record.erase' | transloco }}
        </button>
      }
    </mat-menu>
  `,
  styles: ':host { display: contents; } .erase { --mat-menu-item-label-text-color: var(--danger); }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordPrivacy {
  private readonly api = inject(Api);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly files = inject(AuthorisedFetch);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly session = inject(Session);
  private readonly toast = inject(Toast);

  readonly citizen = input.required<Citizen>();
  /** The record was changed, so the page loads it again. */
  readonly changed = output();

  private readonly task = new Task();
  private readonly hold = loaded(
    () => (this.session.can('privacy:manage') ? this.citizen() : undefined),
    ({ id }) => this.api.invoke(getLegalHold, { id }),
  );

  protected readonly isBusy = this.task.isRunning;
  /** Set while the record is under a legal hold, for the page to say so. */
  readonly holdReason = computed(() => this.hold.value()?.reason);

  protected async download(): Promise<void> {
    await this.attempt(() => this.files.download(`/citizens/${this.citizen().id}/access-file`));
  }

  protected async recordRequest(): Promise<void> {
    const { RequestDialog } = await import('./request-dialog');
    if (await openDialog(this.dialog, RequestDialog, this.citizen()))
      this.toast.show(this.locale.text('common.saved'));
  }

  protected async placeHold(): Promise<void> {
    const reason = await this.confirm.askText({
      ...this.question('hold'),
      label: this.locale.text('privacy.requests.reasons'),
    });
    if (!reason) return;
    if (
      await this.attempt(() => this.api.invoke(placeLegalHold, { id: this.citizen().id, body: { reason } }))
    )
      this.changed.emit();
  }

  protected async liftHold(): Promise<void> {
    if (!(await this.confirm.ask(this.question('lift')))) return;
    if (await this.attempt(() => this.api.invoke(liftLegalHold, { id: this.citizen().id })))
      this.changed.emit();
  }

  protected async erase(): Promise<void> {
    const { ErasureDialog } = await import('./erasure-dialog');
    const data: ErasureDialogData = { citizen: this.citizen(), onErased: () => void this.leave() };
    await openDialog(this.dialog, ErasureDialog, data, { width: '760px', closeOnNavigation: false });
  }

  private async attempt(work: () => Promise<unknown>): Promise<boolean> {
    const isDone = await this.task.run(work);
    if (this.task.error()) this.toast.failure(this.task.error());
    return isDone;
  }

  private async leave(): Promise<void> {
    this.toast.show(this.locale.text('privacy.record.erased'));
    await this.router.navigateByUrl('/citizens', { replaceUrl: true, ...LEAVE_ANYWAY });
  }

  private question(step: 'hold' | 'lift'): Question {
    const title = this.locale.text(`privacy.record.${step}`);
    return { title, message: this.locale.text(`privacy.record.${step}Hint`), action: title };
  }
}
