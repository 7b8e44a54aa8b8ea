import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { TenantOverview } from '../../api/models/tenant-overview';
import { TenantCredits } from '../credits/tenant-credits';

@Component({
  selector: 'app-credits-dialog',
  imports: [MatButton, MatDialogModule, TenantCredits, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ tenant.name }}</h2>
    <mat-dialog-content><app-tenant-credits [tenantId]="tenant.id" /></mat-dialog-content>
    <mat-dialog-actions
      ><button matButton mat-dialog-close>{{ 'actions.close' | transloco }}</button></mat-dialog-actions
    >
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CreditsDialog {
  protected readonly tenant = inject<TenantOverview>(MAT_DIALOG_DATA);
}
