import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../core/i18n/locale';
import { FieldCatalogue } from '../../shared/fields/field-catalogue';
import { openDialog } from '../../shared/open-dialog';
import { Filter, isActiveOnly } from '../../shared/register';
import { chipText } from './chip-text';
import { chipOf, chipsOf, Choice, choiceOf, joinChips } from './chips';

/** A filter as chips that can be added, edited and removed. Null is no filter. */
@Component({
  selector: 'app-filter-chips',
  imports: [MatButton, MatIcon, TranslocoPipe],
  templateUrl: './filter-chips.html',
  styleUrl: './filter-chips.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterChips {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly addButton = viewChild.required<unknown, ElementRef<HTMLElement>>('add', {
    read: ElementRef,
  });

  readonly filter = input.required<Filter | null>();
  /** The group's name, where a page has more than one filter. */
  readonly label = input<string>();
  readonly filterChange = output<Filter | null>();

  private readonly parts = computed(() => chipsOf(this.filter()));
  protected readonly chips = computed(() =>
    this.parts().map((part) => ({
      text: isActiveOnly(part)
        ? this.locale.text('questions.chip.activeOnly')
        : chipText(part, this.catalogue, this.locale),
      choice: choiceOf(part, this.catalogue.fields()),
    })),
  );

  /** Without a `choice`, this adds a new chip. */
  protected async edit(index: number, choice?: Choice): Promise<void> {
    const { ChipEditor } = await import('./chip-editor');
    const edited = await openDialog<Choice>(this.dialog, ChipEditor, choice, { width: '640px' });
    if (!edited) return;
    // Chips may have loaded while the dialog was open, and a new one must not replace any of them.
    const [parts, chip] = [this.parts(), chipOf(edited)];
    this.filterChange.emit(joinChips(choice ? parts.toSpliced(index, 1, chip) : [...parts, chip]));
  }

  protected remove(index: number, count = 1): void {
    // The pressed button is about to be removed, so the focus is moved first.
    this.addButton().nativeElement.focus();
    this.filterChange.emit(joinChips(this.parts().toSpliced(index, count)));
  }
}
