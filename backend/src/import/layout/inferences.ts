/** What the importer may infer about a file. Each is the code of a notice, and can be turned off. */
export const INFERENCES = [
  'sheets_joined',
  'merged_cells',
  'hidden_rows',
  'two_header_rows',
  'wide_header',
  'child_columns',
  'column_numbers',
  'group_headings',
  'second_list',
  'side_by_side',
  'ditto_marks',
  'date_joined',
  'names_joined',
  'address_joined',
  'first_filled',
  'gender_ticks',
  'death_date',
  'column_split',
  'capital_family_names',
] as const;
export type Inference = (typeof INFERENCES)[number];

export const isInference = (code: string): code is Inference =>
  (INFERENCES as readonly string[]).includes(code);
