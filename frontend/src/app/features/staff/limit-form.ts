import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { AreaPlace } from '../../api/models/area-place';
import { Limit } from '../../shared/limit-summary';

export const PLACE_PARTS = ['province', 'district', 'neighbourhood'] as const;
export type PlaceRow = FormGroup<Record<(typeof PLACE_PARTS)[number], FormControl<string>>>;
export type LimitForm = FormGroup<{ places: FormArray<PlaceRow>; seesSensitive: FormControl<boolean> }>;

export function placeRow({ province = '', district = '', neighbourhood }: Partial<AreaPlace>): PlaceRow {
  const required = { nonNullable: true, validators: Validators.required } as const;
  return new FormGroup({
    province: new FormControl(province, required),
    district: new FormControl(district, required),
    neighbourhood: new FormControl(neighbourhood ?? '', { nonNullable: true }),
  });
}

/** For a new user or key, sensitive fields start withheld. */
export function limitForm(limit: Limit = { neighbourhoods: null, seesSensitive: false }): LimitForm {
  return new FormGroup({
    places: new FormArray((limit.neighbourhoods ?? []).map(placeRow)),
    seesSensitive: new FormControl(limit.seesSensitive, { nonNullable: true }),
  });
}

export function limitIn(form: LimitForm): Limit {
  const { places, seesSensitive } = form.getRawValue();
  const neighbourhoods = places.map((place) => ({
    ...place,
    neighbourhood: place.neighbourhood.trim() || null,
  }));
  return { neighbourhoods: neighbourhoods.length > 0 ? neighbourhoods : null, seesSensitive };
}
