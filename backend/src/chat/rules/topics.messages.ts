import { formatNumber, type Localized } from '@kutuk/locale/language';
import type { Task } from '../../questions/index.js';
import type { PageName } from '../tools/pages.js';

type Instruction = Localized & { readonly page: PageName };

export const INSTRUCTIONS: Record<Task, Instruction> = {
  import: {
    page: 'imports',
    tr: 'İçe aktarmak için dosyanızı yükleyin, sütunların hangi alanlara gideceğini denetleyin ve onaylayın.',
    en: 'To import, upload your file, check which field each column goes to, and confirm.',
  },
  undoImport: {
    page: 'imports',
    tr: 'Bir içe aktarmayı geri almak için onu geçmişten açın ve geri alın.',
    en: 'To undo an import, open it from the history and undo it there.',
  },
  export: {
    page: 'residents',
    tr: 'Dışa aktarmak için sakinleri filtreleyin, sonra listeyi Excel ya da CSV dosyası olarak indirin.',
    en: 'To export, filter the residents, and then download the list as an Excel or CSV file.',
  },
  print: {
    page: 'residents',
    tr: 'Yazdırmak için sakinleri filtreleyin ya da sorunuzu buraya yazıp yanıtın altındaki Yazdır düğmesine basın.',
    en: 'To print, filter the residents, or ask your question here and press Print under the answer.',
  },
  duplicates: {
    page: 'duplicates',
    tr: 'Mükerrer kayıtları birleştirmek için çiftleri tek tek inceleyin, kalacak değerleri seçin ve birleştirin.',
    en: 'To merge duplicates, review each pair, choose the values to keep, and merge it.',
  },
  anomalies: {
    page: 'anomalies',
    tr: 'Veri sorunlarını düzeltmek için bir sorun türü seçin; kayıtları tek tek ya da önerilen düzeltmeyle giderin.',
    en: 'To mend data problems, choose a kind of problem, and fix its records one by one or with the suggested fix.',
  },
  restore: {
    page: 'bin',
    tr: 'Silinen bir kaydı geri getirmek için onu çöp kutusunda bulun ve geri yükleyin.',
    en: 'To bring back a deleted record, find it in the bin and restore it.',
  },
  password: {
    page: 'account',
    tr: 'Parolanızı, dilinizi ve oturum açma ayarlarınızı hesap sayfanızdan değiştirirsiniz.',
    en: 'You change your password, language and sign-in settings on your account page.',
  },
  staff: {
    page: 'staff',
    tr: 'Personel eklemek ya da yetkisini değiştirmek için personel sayfasını kullanın.',
    en: 'To invite a colleague or change a role, use the staff page.',
  },
  privacy: {
    page: 'privacy',
    tr: 'KVKK başvurusunu kaydedin; kişinin verilerini kendi sayfasından indirebilir ya da kalıcı olarak silebilirsiniz.',
    en: 'Record the privacy request. You can download or erase a person’s data from their own page.',
  },
  audit: {
    page: 'audit',
    tr: 'Kimin neyi ne zaman yaptığını denetim kaydında görürsünüz.',
    en: 'The audit trail shows who did what, and when.',
  },
  fields: {
    page: 'fields',
    tr: 'Kendi alanınızı eklemek için adını ve türünü seçin. Alan hemen formda, filtrede ve sorularda kullanılabilir.',
    en: 'To add a field of your own, choose its label and type. It then works in the form, in filters and in questions.',
  },
  reports: {
    page: 'reports',
    tr: 'Rapor hazırlamak için yeni bir rapor açın; onu bir cümleyle anlatın ya da filtre ve gruplamayı kendiniz seçin.',
    en: 'To make a report, start a new one, and describe it in a sentence or choose its filter and groupings.',
  },
  lists: {
    page: 'lists',
    tr: 'Bir liste oluşturun, sonra sakinler sayfasında kişileri seçip listeye ekleyin.',
    en: 'Create a list, and then select people on the residents’ page and add them to it.',
  },
  households: {
    page: 'residents',
    tr: 'Bir kişinin hanesini kendi sayfasında görür ve değiştirirsiniz. Haneler dosyadaki hane sütunundan da alınabilir.',
    en: 'You see and change a person’s household on their page. An import can also take households from a column.',
  },
  bulkEdit: {
    page: 'residents',
    tr: 'Birçok kaydı birden değiştirmek için listede onları seçin ve beliren çubuktan işlemi seçin.',
    en: 'To change many records at once, select them in the list, and choose an action from the bar that appears.',
  },
  delete: {
    page: 'residents',
    tr: 'Bir kaydı silmek için kişinin sayfasını açın ve çöp kutusuna taşıyın. Oradan geri getirilebilir.',
    en: 'To delete a record, open the person’s page and move it to the bin. It can be restored from there.',
  },
  edit: {
    page: 'residents',
    tr: 'Bir kaydı düzeltmek için kişiyi listede bulun, sayfasını açın ve düzenleyin.',
    en: 'To correct a record, find the person in the list, open their page and edit it.',
  },
  add: {
    page: 'new_resident',
    tr: 'Yeni bir sakin eklemek için formu doldurup kaydedin.',
    en: 'To add a resident, fill in the form and save it.',
  },
  search: {
    page: 'residents',
    tr: 'Birini bulmak için listenin üstündeki kutuya adını, kimlik numarasını ya da bir cümle yazın.',
    en: 'To find somebody, type a name, an identity number or a sentence into the box above the list.',
  },
};

const bold = (count: number, language: 'tr' | 'en'): string => `**${formatNumber(count, language)}**`;

export const TOPIC_TEXTS = {
  openPage: { tr: 'Sayfayı aç', en: 'Open the page' },
  notAllowed: {
    tr: 'Bunun için yetkiniz yok; bir yöneticiye başvurun.',
    en: 'You do not have the permission for this, so ask an admin.',
  },
  duplicates: (likely: number, possible: number): Localized => ({
    tr: `Aynı kişi olabilecek ${bold(likely + possible, 'tr')} kayıt çifti inceleme bekliyor; ${bold(likely, 'tr')} tanesi büyük olasılıkla mükerrer.`,
    en: `${bold(likely + possible, 'en')} pairs of records await review as duplicates, and ${bold(likely, 'en')} of them are likely ones.`,
  }),
  scanRunning: {
    tr: 'Tarama sürüyor, sayı artabilir.',
    en: 'The scan is still running, so the number may rise.',
  },
  anomalies: (affected: number, records: number): Localized => ({
    tr: `${bold(affected, 'tr')} kayıtta en az bir veri sorunu var (toplam ${formatNumber(records, 'tr')} kayıt).`,
    en: `${bold(affected, 'en')} of the ${formatNumber(records, 'en')} records have at least one data problem.`,
  }),
  score: (score: number): Localized => ({
    tr: `Veri kalitesi puanı 100 üzerinden ${formatNumber(score, 'tr')}.`,
    en: `The data quality score is ${formatNumber(score, 'en')} out of 100.`,
  }),
  bin: (count: number): Localized => ({
    tr: `Çöp kutusunda ${bold(count, 'tr')} kayıt var.`,
    en: `Records in the bin: ${bold(count, 'en')}.`,
  }),
  headers: {
    pairs: { tr: 'Kayıt Çifti', en: 'Pairs' },
    likely: { tr: 'Büyük Olasılıkla Aynı', en: 'Likely' },
    possible: { tr: 'Olası', en: 'Possible' },
    affected: { tr: 'Sorunlu Kayıt', en: 'Records with problems' },
    deleted: { tr: 'Çöp Kutusundaki Kayıt', en: 'Records in the bin' },
  },
} as const;
