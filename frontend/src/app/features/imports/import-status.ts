import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportSummary } from '../../api/models/import-summary';

const TONES = {
  analysing: 'info',
  ready: 'warning',
  running: 'info',
  undoing: 'info',
  done: 'success',
  failed: 'danger',
  cancelled: '',
  undone: '',
};

@Component({
  selector: 'app-import-status',
  imports: [TranslocoPipe],
  template: `<span class="badge" [class]="tones[state()]">{{
    'imports.status.' + state() | transloco
  }}</span>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportStatus {
  readonly of = input.required<Pick<ImportSummary, 'status' | 'isUndoing'>>();

  protected readonly tones = TONES;
  protected readonly state = computed(() => (this.of().isUndoing ? 'undoing' : this.of().status));
}
