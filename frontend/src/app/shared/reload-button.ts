import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';

/** Shown in place of a deferred component whose script could not be fetched, as happens after an upgrade. */
@Component({
  selector: 'app-reload-button',
  imports: [MatButton, TranslocoPipe],
  template: `<button matButton type="button" (click)="reload()">
    {{ 'actions.reloadPage' | transloco }}
  </button>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReloadButton {
  protected reload(): void {
    location.reload();
  }
}
