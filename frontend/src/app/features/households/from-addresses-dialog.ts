import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { previewHouseholdsFromAddresses } from '../../api/fn/households/preview-households-from-addresses';
import { startHouseholdsFromAddresses } from '../../api/fn/households/start-households-from-addresses';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Task } from '../../shared/task';

const REASONS = ['vagueAddress', 'noFlat', 'crowded', 'severalHouseholds', 'gone'] as const;

/** Says who would get a household from their address, and starts the bulk edit. It closes with true if it did. */
@Component({
  selector: 'app-from-addresses-dialog',
  imports: [Failure, LoadState, MatButton, MatDialogModule, TranslocoPipe],
  template: `
    <h2 mat-dialog-title>{{ 'households.fromAddresses.title' | transloco }}</h2>
    <mat-dialog-content>
      <div class="stack">
        <p class="muted">{{ 'households.fromAddresses.hint' | transloco }}</p>
        <app-load-state [of]="preview" />
        @if (preview.value(); as counts) {
          <p role="status">
            <strong>{{
              (counts.people ? 'households.fromAddresses.people' : 'households.fromAddresses.nobody')
                | transloco: counts
            }}</strong>
            @if (counts.joining) {
              {{ 'households.fromAddresses.joining' | transloco: counts }}
            }
          </p>
          @if (counts.unknown) {
            <div class="stack tight">
              <p>{{ 'households.fromAddresses.unknown' | transloco: counts }}</p>
              <ul>
                @for (reason of reasons; track reason) {
                  @if (counts.reasons[reason]; as count) {
                    <li>{{ 'households.fromAddresses.reasons.' + reason | transloco: { count } }}</li>
                  }
                }
              </ul>
            </div>
          }
        }
        <app-failure [error]="starting.error()" />
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton type="button" (click)="dialog.close()">{{ 'actions.cancel' | transloco }}</button>
      @if (preview.value()?.people) {
        <button
          matButton="filled"
          type="button"
          disabledInteractive
          [disabled]="starting.isRunning()"
          (click)="start()"
        >
          {{ 'households.fromAddresses.start' | transloco }}
        </button>
      }
    </mat-dialog-actions>
  `,
  styles: 'ul { margin: 0; padding-inline-start: 20px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FromAddressesDialog {
  private readonly api = inject(Api);

  protected readonly dialog = inject<MatDialogRef<FromAddressesDialog, boolean>>(MatDialogRef);
  protected readonly reasons = REASONS;
  protected readonly starting = new Task();
  protected readonly preview = loaded(
    () => ({}),
    () => this.api.invoke(previewHouseholdsFromAddresses),
  );

  protected async start(): Promise<void> {
    if (await this.starting.run(() => this.api.invoke(startHouseholdsFromAddresses, { body: {} })))
      this.dialog.close(true);
  }
}
