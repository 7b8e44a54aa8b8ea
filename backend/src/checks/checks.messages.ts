import type { Localized } from '@kutuk/locale/language';
import { ROW_REASONS } from '../import/index.js';
import { Problem } from '../platform/http/problem.js';
import type { LineVerdict, RowReason } from './check-types.js';

export const VERDICT_LABELS: Readonly<Record<LineVerdict, Localized>> = {
  found: { tr: 'Bulundu', en: 'Found' },
  possible: { tr: 'Olası', en: 'Possible' },
  not_found: { tr: 'Bulunamadı', en: 'Not found' },
  ignored: { tr: 'Tablo dışı', en: 'Not a row' },
};

export const REASONS: Readonly<Record<RowReason | 'record_gone' | 'settled', Localized>> = {
  ...ROW_REASONS,
  empty: { tr: 'Boş satır.', en: 'An empty line.' },
  several_people: {
    tr: 'Kütükte birden çok kişiye uyuyor.',
    en: 'It fits more than one person in the register.',
  },
  may_be_relative: {
    tr: 'Kütükteki kişi, bu kişinin ikizi, çocuğu ya da eşi olabilir.',
    en: 'The resident may be this person’s twin, child or spouse.',
  },
  only_a_name: {
    tr: 'Yalnızca ad uyuyor; adaşı olabilir.',
    en: 'Only the name agrees, so it may be a namesake.',
  },
  weak_match: { tr: 'Benziyor, ancak kesin değil.', en: 'It is alike, but not certain.' },
  settled: { tr: 'Elle karar verildi.', en: 'Decided by hand.' },
  erased: {
    tr: 'Verileri kalıcı olarak silinen bir kişiyi içerebileceği için satır silindi.',
    en: 'The row was removed, because it might hold someone whose data was erased.',
  },
  record_gone: {
    tr: 'Bulunan kayıt artık kütükte yok.',
    en: 'The record that was found is no longer in the register.',
  },
};

export const repeats = (line: string): Localized => ({
  tr: `Dosyanın ${line}. satırıyla aynı kişi.`,
  en: `The same person as line ${line} of the file.`,
});

export const unreadableCell = ({ tr, en }: Localized): Localized => ({
  tr: `${tr} okunamadı.`,
  en: `${en} could not be read.`,
});

export const HEADERS = {
  title: { tr: 'Liste karşılaştırmaları', en: 'Checked lists' },
  date: { tr: 'Tarih', en: 'Date' },
  file: { tr: 'Dosya', en: 'File' },
  line: { tr: 'Dosyadaki satır', en: 'Line in the file' },
  verdict: { tr: 'Sonuç', en: 'Verdict' },
  reason: { tr: 'Açıklama', en: 'Reason' },
  register: { tr: 'Kütük', en: 'Register' },
} satisfies Record<string, Localized>;

export const FILE_NAMES = {
  unnamed: { tr: 'Liste', en: 'List' },
  result: { tr: 'karşılaştırma', en: 'checked' },
  rest: { tr: 'bulunamayanlar', en: 'not found' },
} satisfies Record<string, Localized>;

export const LABELS = {
  verdict: { tr: 'Sonuç', en: 'The verdict' },
  row: { tr: 'Satır', en: 'The row' },
  citizenId: { tr: 'Kütükteki kayıt', en: 'The record' },
  columns: { tr: 'Eklenecek alanlar', en: 'The list of fields to add' },
} satisfies Record<string, Localized>;

export const notAKey = (label: Localized): Localized => ({
  tr: `${label.tr} yalnızca alan anahtarları içerebilir`,
  en: `${label.en} can hold only the keys of fields`,
});

export const NOT_A_CANDIDATE: Localized = {
  tr: 'Bu satır için önerilen kayıtlardan birini seçin.',
  en: 'Choose one of the records that were suggested for this row.',
};

export const notFinished = (): Problem =>
  new Problem(409, 'check_not_done', {
    tr: 'Karşılaştırma tamamlanmadığı için sonucu yok.',
    en: 'The check has no result, because it has not finished.',
  });

export const notPossible = (): Problem =>
  new Problem(409, 'row_not_possible', {
    tr: 'Yalnızca olası satırlar için karar verilebilir.',
    en: 'Only a possible row can be decided on.',
  });

export const nothingToImport = (): Problem =>
  new Problem(409, 'nothing_to_import', {
    tr: 'Kütükte bulunamayan ve içe aktarılabilecek bir satır yok.',
    en: 'No row is both missing from the register and fit to import.',
  });
