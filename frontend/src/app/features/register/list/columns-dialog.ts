import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../../api/models/field';
import { USUAL_COLUMNS } from './own-layout';

export interface ColumnChoice {
  offered: readonly Field[];
  shown: readonly string[];
}

/** Chooses the list's columns and their order. It closes with their keys. */
@Component({
  selector: 'app-columns-dialog',
  imports: [
    CdkDrag,
    CdkDragHandle,
    CdkDropList,
    MatButton,
    MatCheckbox,
    MatDialogModule,
    MatIcon,
    MatIconButton,
    TranslocoPipe,
  ],
  templateUrl: './columns-dialog.html',
  styles: `
    li.row {
      flex-wrap: nowrap;
      gap: 0;
      background: var(--surface);
    }
    [cdkDragHandle] {
      margin-inline-end: 8px;
      color: var(--text-muted);
      cursor: grab;
    }
    .cdk-drag-placeholder {
      opacity: 0.3;
    }
    .columns {
      align-items: start;
      --column: 260px;
    }
    .offered {
      --mat-checkbox-state-layer-size: 28px;
      columns: 2;
    }
    .offered li {
      break-inside: avoid;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnsDialog {
  private readonly choice = inject<ColumnChoice>(MAT_DIALOG_DATA);
  private readonly injector = inject(Injector);

  protected readonly usual = USUAL_COLUMNS;
  /** The municipality's own fields come first. */
  protected readonly offered = this.choice.offered.toSorted((a, b) => Number(a.builtIn) - Number(b.builtIn));
  protected readonly keys = signal<readonly string[]>(
    this.choice.shown.filter((key) => this.offered.some((field) => field.key === key)),
  );
  protected readonly shown = computed(() =>
    this.keys().flatMap((key) => this.offered.filter((field) => field.key === key)),
  );

  protected toggle(key: string): void {
    this.keys.update((keys) => (keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key]));
  }

  protected move(from: number, to: number): void {
    const focused = document.activeElement as HTMLElement;
    this.keys.update((keys) => keys.toSpliced(from, 1).toSpliced(Math.max(to, 0), 0, keys[from]!));
    // A button loses the focus when its row is moved.
    afterNextRender(() => focused.focus(), { injector: this.injector });
  }
}
