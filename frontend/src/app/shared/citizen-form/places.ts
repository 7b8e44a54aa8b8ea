import { computed, inject, Signal } from '@angular/core';
import { fold, foldedWords } from '@kutuk/locale/text';
import { Api } from '../../api/api';
import { listNeighbourhoods } from '../../api/fn/places/list-neighbourhoods';
import { listPlaces } from '../../api/fn/places/list-places';
import { ParsedAddress } from '../../api/models/parsed-address';
import { FieldValue, FieldValues } from '../fields/field-values';
import { loaded } from '../loaded';

const MAX_SUGGESTIONS = 100;
const PLACES = ['province', 'district', 'neighbourhood'] as const;

export const textOf = (typed: FieldValue | undefined): string => String(typed ?? '');
const isSame = (name: string, typed: FieldValue | undefined): boolean => fold(name) === fold(textOf(typed));

/**
 * The names that have a word starting with the typed text, ignoring case and accents.
 * Matches on the first word come first.
 */
export function matching(names: readonly string[], typed: string): string[] {
  const start = foldedWords(typed).join(' ');
  const position = (name: string): number => ` ${foldedWords(name).join(' ')}`.indexOf(` ${start}`);
  const distinct = [...new Set(names)];
  return [
    ...distinct.filter((name) => position(name) === 0),
    ...distinct.filter((name) => position(name) > 0),
  ].slice(0, MAX_SUGGESTIONS);
}

/** An address's places for the empty fields. There are none if it lies in another province or district than the typed one. */
export function placesToFill(parts: Partial<ParsedAddress>, typed: FieldValues): FieldValues {
  // A village is stored as the list of places has it.
  const read = parts.isVillage ? { ...parts, neighbourhood: `${parts.neighbourhood} Köyü` } : parts;
  const isElsewhere = (['province', 'district'] as const).some(
    (key) => read[key] && typed[key] && !isSame(read[key], typed[key]),
  );
  const empty = isElsewhere ? [] : PLACES.filter((key) => read[key] && !typed[key]);
  return Object.fromEntries(empty.map((key) => [key, read[key] ?? null]));
}

/** The places to offer, given those already typed. If they cannot be loaded, the fields are plain texts. */
export class Places {
  private readonly api = inject(Api);
  private readonly all = loaded(
    () => true,
    () => this.api.invoke(listPlaces),
  );
  private readonly provinces = computed(() => this.all.value()?.provinces ?? []);
  private readonly province = computed(() =>
    this.provinces().find(({ name }) => isSame(name, this.values()['province'])),
  );
  private readonly district = computed(() =>
    this.province()?.districts.find((name) => isSame(name, this.values()['district'])),
  );
  private readonly neighbourhoods = loaded(
    () => {
      const [province, district] = [this.province()?.name, this.district()];
      return province && district ? { province, district } : undefined;
    },
    (place) => this.api.invoke(listNeighbourhoods, place),
  );

  readonly suggestions = computed((): Partial<Record<string, string[]>> => ({
    province: this.provinces().map(({ name }) => name),
    district: this.province()?.districts ?? this.provinces().flatMap(({ districts }) => districts),
    neighbourhood: this.neighbourhoods.value()?.neighbourhoods ?? [],
  }));

  readonly isDistrictElsewhere = computed(() => {
    const districts = this.province()?.districts;
    return districts !== undefined && matching(districts, textOf(this.values()['district'])).length === 0;
  });

  constructor(private readonly values: Signal<FieldValues>) {}
}
