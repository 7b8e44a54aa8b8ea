import type { Language, Localized } from '@kutuk/locale/language';
import {
  type CitizenField,
  FIELDS,
  isOwnKey,
  type OwnField,
  type UnreadableCells,
} from '../../catalogue/index.js';
import { placeOfLine } from '../../platform/tables/source-line.js';
import type { RejectReason } from '../table/read-records.js';
import type { IgnoreReason } from '../table/row-sieve.js';
import type { PlainFlag, RowFlag } from '../writer/row-flags.js';

export const OUTCOMES = ['created', 'updated', 'skipped', 'rejected', 'ignored'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const OUTCOME_LABELS: Readonly<Record<Outcome, Localized>> = {
  created: { tr: 'Eklendi', en: 'Created' },
  updated: { tr: 'Güncellendi', en: 'Updated' },
  skipped: { tr: 'Atlandı', en: 'Skipped' },
  rejected: { tr: 'Reddedildi', en: 'Rejected' },
  ignored: { tr: 'Tablo dışı', en: 'Not a row' },
};

export const REPORT_NAME: Localized = { tr: 'İçe aktarma raporu', en: 'Import report' };

export const REPORT_HEADERS = {
  line: { tr: 'Satır', en: 'Line' },
  outcome: { tr: 'Sonuç', en: 'Outcome' },
  reason: { tr: 'Açıklama', en: 'Reason' },
  record: { tr: 'Kütükteki kayıt', en: 'Record in the register' },
  code: { tr: 'Kod', en: 'Code' },
} satisfies Record<string, Localized>;

export const ROW_REASONS: Readonly<Record<RejectReason | IgnoreReason | 'surplus_cells', Localized>> = {
  no_name_or_number: {
    tr: 'Satırda ne ad ne de okunabilen bir kimlik numarası var.',
    en: 'The row has neither a name nor a readable identity number.',
  },
  surplus_cells: {
    tr: 'Satırda sütun sayısından fazla hücre var; değerler kaymış olabilir. Fazlası ek bilgi olarak saklandı.',
    en: 'The row has more cells than the table has columns, so its values may have shifted. The rest was kept as extra data.',
  },
  title: { tr: 'Tablonun üstündeki yazı.', en: 'A title above the table.' },
  repeated_header: { tr: 'Yinelenen başlık satırı.', en: 'The header again.' },
  second_header: {
    tr: 'İkinci bir listenin başlığı. Sonraki satırların sütunları bu başlığa göre eşleştirildi.',
    en: 'The header of a second list. The columns of the rows after it were matched by it.',
  },
  column_numbers: { tr: 'Sütun numaraları.', en: 'The numbers of the columns.' },
  heading: { tr: 'Ara başlık.', en: 'A heading between groups.' },
  hidden: { tr: 'Gizli satır.', en: 'A hidden row.' },
  total: { tr: 'Toplam satırı.', en: 'A total.' },
  note: { tr: 'Kişi kaydı değil, not.', en: 'A note, not a person.' },
};

/** `{line}` stands for the line that a row repeats. */
const REASONS = {
  ...ROW_REASONS,
  outside_area: {
    tr: 'Satırın ili, ilçesi ya da mahallesi eksik veya yetki alanınızın dışında.',
    en: 'The row’s province, district or neighbourhood is missing, or outside your area.',
  },
  number_outside_area: {
    tr: 'Bu T.C. kimlik numarası, yetki alanınızın dışındaki bir kayıtta kullanılıyor.',
    en: 'A record outside your area has this identity number.',
  },
  record_number_outside_area: {
    tr: 'Bu sicil numarası, yetki alanınızın dışındaki bir kayıtta kullanılıyor.',
    en: 'A record outside your area has this record number.',
  },
  known_number: {
    tr: 'Bu T.C. kimlik numarası kütükte zaten var.',
    en: 'The register already has this identity number.',
  },
  nothing_new: {
    tr: 'Bu T.C. kimlik numarası kütükte var; satır, kayıtta hiçbir şeyi değiştirmiyor.',
    en: 'The register has this identity number, and the row changes nothing in its record.',
  },
  known_record_number: {
    tr: 'Bu sicil numarası kütükte zaten var.',
    en: 'The register already has this record number.',
  },
  repeated_record_number: {
    tr: 'Aynı sicil numarası dosyanın {line}. satırında da var.',
    en: 'Line {line} of the file has the same record number.',
  },
  same_record: {
    tr: 'Kütükte bütün alanları aynı olan bir kayıt var.',
    en: 'The register has a record that is equal in every field.',
  },
  edited_since: {
    tr: 'Bu satır daha önce içe aktarılmış, kaydı sonradan düzeltilmiş.',
    en: 'This row was imported before, and its record has been corrected since.',
  },
  merged: {
    tr: 'Bu kişinin kaydı başka bir kayıtla birleştirilmiş.',
    en: 'This person’s record has been merged into another.',
  },
  repeated_number: {
    tr: 'Aynı T.C. kimlik numarası dosyanın {line}. satırında da var.',
    en: 'Line {line} of the file has the same identity number.',
  },
  repeated_row: { tr: 'Dosyanın {line}. satırıyla aynı.', en: 'The same as line {line} of the file.' },
} satisfies Record<string, Localized>;
export type Reason = keyof typeof REASONS;

const FLAGS: Readonly<Record<PlainFlag, Localized>> = {
  invalid_national_id: { tr: 'T.C. kimlik numarası geçersiz.', en: 'The identity number is not valid.' },
  stand_in_number: {
    tr: 'T.C. kimlik numarası yerine, numara bilinmediğinde yazılan bir sayı girilmiş. Bu sayı kişileri eşleştirmede kullanılmaz; gerçek numarayı girin.',
    en: 'The identity number is a stand-in that is typed when the real one is not known. It is not used to match people; enter the real number.',
  },
  shared_number: {
    tr: 'Bu T.C. kimlik numarası başka bir kişiye de yazılmış. Satır ayrı bir kayıt olarak eklendi; numaranın kime ait olduğunu kontrol edin.',
    en: 'Another person is entered under this identity number too. The row became a record of its own; check whose number it is.',
  },
  shared_record_number: {
    tr: 'Bu sicil numarası başka bir kişiye de yazılmış. O kişinin kaydına dokunulmadı; numaranın kime ait olduğunu kontrol edin.',
    en: 'Another person is entered under this record number too. Their record was left alone; check whose number it is.',
  },
  number_taken: {
    tr: 'Satırdaki T.C. kimlik numarası başka bir kayıtta da var; bu yüzden bu kayda yazılmadı. Numaranın kime ait olduğunu kontrol edin.',
    en: 'Another record has the row’s identity number, so it was not written to this one. Check whose number it is.',
  },
  future_birth_date: { tr: 'Doğum tarihi gelecekte.', en: 'The birth date is in the future.' },
  implausible_birth_date: {
    tr: 'Doğum tarihi olağan dışı eski.',
    en: 'The birth date is implausibly early.',
  },
  district_not_in_province: {
    tr: 'İl ile ilçe uyuşmuyor.',
    en: 'The district is not in the province.',
  },
  surplus_cells: ROW_REASONS.surplus_cells,
  number_masked: {
    tr: 'Başka bir sütunda T.C. kimlik numarası vardı; orada şifrelenemeyeceği için yıldızla gizlendi.',
    en: 'Another column held an identity number. It cannot be encrypted there, so it was masked.',
  },
};

function flagText(
  flag: RowFlag,
  cells: UnreadableCells,
  ownFields: readonly OwnField[],
  language: Language,
): string {
  if (!flag.startsWith('unreadable:')) return FLAGS[flag as PlainFlag][language];
  const field = flag.slice('unreadable:'.length);
  const label = isOwnKey(field)
    ? (ownFields.find(({ key }) => key === field)?.label ?? field)
    : FIELDS[field as CitizenField].label[language];
  const text = { tr: `${label} okunamadı`, en: `${label} could not be read` }[language];
  return cells[field] === undefined ? `${text}.` : `${text}: “${cells[field]}”.`;
}

/** A line, with its list where that is not the first. */
export function lineName(stored: number, language: Language): string {
  const { list, line } = placeOfLine(stored);
  return list === 0
    ? String(line)
    : { tr: `${list + 1}. liste, ${line}`, en: `${line} of list ${list + 1}` }[language];
}

export interface ReportedRow {
  line: number;
  outcome: Outcome;
  reason: Reason | null;
  firstLine: number | null;
  flags: RowFlag[] | null;
  citizenId: string | null;
}

/** Why a row is in the report. `cells` are the texts that its record keeps of unreadable cells. */
export function reasonsOf(
  { reason, firstLine, flags }: ReportedRow,
  cells: UnreadableCells,
  ownFields: readonly OwnField[],
  language: Language,
): { code: string; message: string }[] {
  return [
    ...(reason
      ? [
          {
            code: reason,
            message: REASONS[reason][language].replace('{line}', lineName(firstLine ?? 0, language)),
          },
        ]
      : []),
    ...(flags ?? []).map((flag) => ({ code: flag, message: flagText(flag, cells, ownFields, language) })),
  ];
}
