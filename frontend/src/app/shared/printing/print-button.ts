import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { TranslocoPipe } from '@jsverse/transloco';
import { Can } from '../../core/session/can';
import { openDialog } from '../open-dialog';
import { Printer, PrintRequest } from './printer';

/** Prints a query's table. Where that lists residents, it also offers their labels and phone numbers. */
@Component({
  selector: 'app-print-button',
  imports: [Can, MatButton, MatIcon, MatMenuModule, TranslocoPipe],
  template: `
    <button
      *appCan="'citizens:export'"
      matButton="outlined"
      type="button"
      [matMenuTriggerFor]="isSummary() ? null : menu"
      (click)="isSummary() && printer.open('table', request())"
    >
      <mat-icon svgIcon="print" />{{ label() ?? ('printouts.print' | transloco) }}
    </button>
    <mat-menu #menu>
      <button mat-menu-item type="button" (click)="printer.open('table', request())">
        <mat-icon svgIcon="list_alt" />{{ 'printouts.table.action' | transloco }}
      </button>
      <button mat-menu-item type="button" (click)="printer.open('labels', request())">
        <mat-icon svgIcon="mail" />{{ 'printouts.labels.title' | transloco }}
      </button>
      <button mat-menu-item type="button" (click)="copyPhones()">
        <mat-icon svgIcon="content_copy" />{{ 'printouts.phones.title' | transloco }}
      </button>
    </mat-menu>
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PrintButton {
  private readonly dialog = inject(MatDialog);
  protected readonly printer = inject(Printer);

  readonly request = input.required<PrintRequest>();
  readonly label = input<string>();

  protected readonly isSummary = computed(() => {
    const { groupBy = [], measures = [] } = this.request();
    return groupBy.length + measures.length > 0;
  });

  protected async copyPhones(): Promise<void> {
    const { PhonesDialog } = await import('./phones-dialog');
    await openDialog(this.dialog, PhonesDialog, this.request());
  }
}
