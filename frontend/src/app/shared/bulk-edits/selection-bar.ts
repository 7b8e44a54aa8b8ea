import { ChangeDetectionStrategy, Component, inject, input, output } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { BulkEdit } from '../../api/models/bulk-edit';
import { Locale } from '../../core/i18n/locale';
import { AddToList } from '../lists/add-to-list';
import { Task } from '../task';
import { Toast } from '../toast';
import { BulkActions } from './bulk-actions';
import { Selection } from './selection';

/** What can be done with the selected residents. Its content stands beside the count, except for a print button. */
@Component({
  selector: 'app-selection-bar',
  imports: [MatButton, MatIcon, MatIconButton, MatMenuModule, TranslocoPipe],
  template: `
    <div class="row grow">
      <button
        matIconButton
        type="button"
        [attr.aria-label]="'bulkEdits.deselect' | transloco"
        (click)="cleared.emit()"
      >
        <mat-icon svgIcon="close" />
      </button>
      <strong role="status">{{ 'bulkEdits.selected' | transloco: { count: count() } }}</strong>
      <ng-content />
    </div>
    <div class="row">
      <ng-content select="app-print-button" />
      <button matButton="outlined" type="button" (click)="addToList()">
        <mat-icon svgIcon="playlist_add" />{{ 'lists.add.title' | transloco }}
      </button>
      <button matButton="filled" type="button" (click)="start('setValues')">
        <mat-icon svgIcon="edit" />{{ 'bulkEdits.edit.title' | transloco }}
      </button>
      <button
        matIconButton
        type="button"
        [attr.aria-label]="'actions.more' | transloco"
        [matMenuTriggerFor]="more"
      >
        <mat-icon svgIcon="more_vert" />
      </button>
    </div>
    <mat-menu #more>
      <button mat-menu-item type="button" (click)="start('moveToBin')">
        <mat-icon svgIcon="delete" />{{ 'bulkEdits.bin.action' | transloco }}
      </button>
    </mat-menu>
  `,
  styles: `
    :host {
      position: sticky;
      bottom: 8px;
      z-index: 2;
      justify-content: flex-end;
      padding: 6px 8px;
      border: 1px solid var(--accent);
      border-radius: var(--radius);
      background: var(--surface);
      box-shadow: 0 2px 12px rgb(0 0 0 / 15%);
    }
    .grow {
      flex-basis: 280px;
    }
  `,
  host: { class: 'row', role: 'region', '[attr.aria-label]': "locale.text('bulkEdits.selection')" },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SelectionBar {
  private readonly actions = inject(BulkActions);
  private readonly lists = inject(AddToList);
  private readonly toast = inject(Toast);
  private readonly task = new Task();
  protected readonly locale = inject(Locale);

  readonly selection = input.required<Selection>();
  readonly count = input.required<number>();
  readonly cleared = output();
  readonly editStarted = output<BulkEdit>();

  protected async addToList(): Promise<void> {
    if (await this.lists.open(this.selection())) this.cleared.emit();
  }

  protected start(action: 'setValues' | 'moveToBin'): void {
    void this.task.run(() =>
      this.toast.attempt(async () => {
        const edit = await this.actions[action](this.selection());
        if (edit) this.editStarted.emit(edit);
      }),
    );
  }
}
