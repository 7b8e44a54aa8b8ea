import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatProgressBar } from '@angular/material/progress-bar';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { undoBulkEdit } from '../../api/fn/bulk-edits/undo-bulk-edit';
import { BulkEdit } from '../../api/models/bulk-edit';
import { Locale } from '../../core/i18n/locale';
import { Session } from '../../core/session/session';
import { Confirm } from '../confirm';
import { FieldCatalogue } from '../fields/field-catalogue';
import { Notice } from '../notice';
import { openDialog } from '../open-dialog';
import { MomentPipe } from '../pipes';
import { Toast } from '../toast';

/** One bulk edit: its progress or result, its undo, and the records that the undo left. */
@Component({
  selector: 'app-bulk-edit-row',
  imports: [MatButton, MatProgressBar, MomentPipe, Notice, TranslocoPipe],
  template: `
    @let shown = edit();
    <div class="row">
      <div class="grow">
        <p role="status">
          {{ 'bulkEdits.status.' + state() | transloco: shown }}
          @if (shown.left) {
            {{ 'bulkEdits.left' | transloco: { count: shown.left } }}
          }
        </p>
        <p class="muted small">
          {{ name() }} · {{ shown.actorName ?? ('common.unknown' | transloco) }},
          {{ shown.createdAt | moment }}
        </p>
      </div>
      @if (shown.left) {
        <button matButton type="button" (click)="showLeft()">{{ 'bulkEdits.showLeft' | transloco }}</button>
      }
      @if (canUndo()) {
        <button matButton type="button" (click)="undo()">
          {{ 'actions.undo' | transloco }}<span class="visually-hidden">: {{ name() }}</span>
        </button>
      }
    </div>
    @if (shown.status === 'running') {
      <mat-progress-bar
        [mode]="shown.total ? 'determinate' : 'indeterminate'"
        [value]="shown.total ? (100 * shown.processed) / shown.total : 0"
        [attr.aria-label]="name()"
      />
    } @else if (shown.failure) {
      <app-notice tone="warning">{{ shown.failure }}</app-notice>
    }
  `,
  styles: '.grow { flex-basis: 200px; overflow-wrap: anywhere; }',
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkEditRow {
  private readonly api = inject(Api);
  private readonly catalogue = inject(FieldCatalogue);
  private readonly confirm = inject(Confirm);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly session = inject(Session);
  private readonly toast = inject(Toast);

  readonly edit = input.required<BulkEdit>();
  readonly undoStarted = output();

  protected readonly name = computed(() => {
    const { label, fields } = this.edit();
    return fields.length > 0 ? `${label}: ${this.catalogue.labels(fields)}` : label;
  });
  protected readonly state = computed(() => {
    const { status, undoing, kind } = this.edit();
    if (undoing) return 'undoing';
    return status === 'done' && kind === 'move_to_bin' ? 'binned' : status;
  });
  /** Only an admin can undo a change of type, and can do so even if no record had a value. */
  protected readonly canUndo = computed(() => {
    const { status, changed, kind } = this.edit();
    if (kind === 'field_type') return status === 'done' && this.session.can('staff:manage');
    return changed > 0 && (status === 'done' || status === 'failed');
  });

  protected async undo(): Promise<void> {
    const { id, changed } = this.edit();
    const isSure = await this.confirm.ask({
      title: this.locale.text('bulkEdits.undoTitle'),
      message: `${this.name()}\n${this.locale.text('bulkEdits.undoMessage', { count: changed })}`,
      action: this.locale.text('actions.undo'),
    });
    if (isSure && (await this.toast.attempt(() => this.api.invoke(undoBulkEdit, { id }))))
      this.undoStarted.emit();
  }

  protected async showLeft(): Promise<void> {
    const { LeftRecordsDialog } = await import('./left-records-dialog');
    await openDialog(this.dialog, LeftRecordsDialog, this.edit(), { width: '640px' });
  }
}
