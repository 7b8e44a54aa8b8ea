import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  model,
} from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listFieldValues } from '../../api/fn/query/list-field-values';
import { Field } from '../../api/models/field';
import { Locale } from '../../core/i18n/locale';
import { DenseField } from '../../shared/dense-field';
import { loaded } from '../../shared/loaded';
import { AmountPipe } from '../../shared/pipes';
import { matching, ValueOption, valueOptions } from './value-options';

const MAX_SHOWN = 60;
const MAX_WITHOUT_SEARCH = 12;

/** The values of a choice, a yes/no field or a place, to be ticked. Each shows how many records hold it. */
@Component({
  selector: 'app-value-picker',
  host: { class: 'stack tight' },
  imports: [AmountPipe, DenseField, MatCheckbox, MatIcon, MatInputModule, TranslocoPipe],
  templateUrl: './value-picker.html',
  styles: `
    .options {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(180px, 1fr));
      max-height: 240px;
      padding: 4px;
      overflow: hidden auto;
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValuePicker {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);

  readonly field = input.required<Field>();
  readonly chosen = model.required<string[]>();

  private readonly key = computed(() => this.field().key);
  private readonly isPlace = computed(() => this.field().type === 'text');
  protected readonly search = linkedSignal({ source: this.key, computation: () => '' });
  protected readonly counts = loaded(
    () => (this.field().groupable ? this.key() : undefined),
    (key) => this.count(key),
  );

  private readonly options = computed(() => {
    const counts = this.counts.isLoading() ? undefined : this.counts.value();
    return valueOptions(this.choices(), counts, this.chosen());
  });
  protected readonly isSearchable = computed(
    () => this.isPlace() || this.options().length > MAX_WITHOUT_SEARCH,
  );

  /** A place that is not listed is offered as it was typed, since a record may hold it later. */
  protected readonly matches = computed((): ValueOption[] => {
    const typed = this.search().trim();
    const found = matching(this.options(), typed);
    return found.length === 0 && typed && this.isPlace() ? [{ value: typed, label: typed }] : found;
  });
  protected readonly shown = computed(() =>
    this.matches().filter(({ value }, index) => index < MAX_SHOWN || this.chosen().includes(value)),
  );

  protected tick(value: string, isChosen: boolean): void {
    const others = this.chosen().filter((other) => other !== value);
    this.chosen.set(isChosen ? [...others, value] : others);
  }

  /** Enter ticks the one value that the search has left. With nothing typed, it submits the form as usual. */
  protected tickOnlyMatch(event: Event): void {
    if (!this.search().trim()) return;
    event.preventDefault();
    const [only, ...others] = this.matches();
    if (!only || others.length > 0) return;
    this.tick(only.value, true);
    this.search.set('');
  }

  private choices(): ValueOption[] {
    if (this.field().type !== 'boolean') return this.field().options;
    return [
      { value: 'true', label: this.locale.text('common.yes') },
      { value: 'false', label: this.locale.text('common.no') },
    ];
  }

  private async count(key: string): Promise<Map<string, number>> {
    const { values } = await this.api.invoke(listFieldValues, { field: key });
    return new Map(values.map(({ value, count }) => [value, count]));
  }
}
