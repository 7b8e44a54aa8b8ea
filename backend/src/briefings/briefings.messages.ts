import { formatNumber, type Localized } from '@kutuk/locale/language';

/** Each template is a text, or a function that makes one from its figures. */
type Templates = Record<string, Localized | ((...values: never[]) => Localized)>;

const tr = (count: number): string => formatNumber(count, 'tr');
const en = (count: number): string => formatNumber(count, 'en');

/** Counts in English: "1 record", "1,200 records". */
const counted = (count: number, noun: string): string => `${en(count)} ${noun}${count === 1 ? '' : 's'}`;

export const BRIEFING_TEXTS = {
  empty: {
    tr: 'Kütükte henüz kayıt yok. Sakin listenizi İçe aktarma sayfasından yükleyin. Veri sorunları ve mükerrer kayıtlar, aktarmanın ardından burada özetlenir.',
    en: 'The register has no records yet. Upload your list of residents on the Import page. Data problems and duplicates will then be summed up here.',
  },
  noneAdded: (records: number) => ({
    tr: `Kütükte ${tr(records)} kayıt var; bu ay yeni kayıt eklenmedi.`,
    en: `The register holds ${counted(records, 'record')}, with none added this month.`,
  }),
  added: (records: number, added: number) => ({
    tr: `Kütükte ${tr(records)} kayıt var; ${added === records ? 'tamamı' : `${tr(added)} tanesi`} bu ay eklendi.`,
    en: `The register holds ${counted(records, 'record')}, ${added === records ? 'all' : `${en(added)} of them`} added this month.`,
  }),
  noProblems: { tr: 'Düzeltilmesi gereken bir veri sorunu yok.', en: 'No data problem needs fixing.' },
  quality: (score: number, affected: number) => ({
    tr: `Veri kalitesi puanı ${tr(score)}; ${tr(affected)} kayıtta en az bir sorun var.`,
    en: `The quality score is ${en(score)}, with a problem in ${counted(affected, 'record')}.`,
  }),
  likelyPairs: (pairs: number) => ({
    tr: `Büyük olasılıkla aynı kişiye ait ${tr(pairs)} kayıt çiftini inceleyip birleştirin.`,
    en: `Review and merge ${counted(pairs, 'pair')} of records that very likely belong to one person.`,
  }),
  possiblePairs: (pairs: number) => ({
    tr: `Aynı kişiye ait olabilecek ${tr(pairs)} kayıt çiftini gözden geçirin.`,
    en: `Look over ${counted(pairs, 'pair')} of records that may belong to one person.`,
  }),
  scanning: { tr: 'Mükerrer kayıt taraması sürüyor.', en: 'The scan for duplicates is still running.' },
  noPairs: { tr: 'İnceleme bekleyen mükerrer kayıt yok.', en: 'No duplicate is waiting for review.' },
} satisfies Templates;

export const QUALITY_TEXTS = {
  empty: { tr: 'Kütükte henüz kayıt yok.', en: 'The register has no records yet.' },
  noProblems: (records: number) => ({
    tr: `Kütükteki ${tr(records)} kayıtta açık bir veri sorunu yok.`,
    en: `There is no open problem in the register’s ${counted(records, 'record')}.`,
  }),
  affected: (records: number, affected: number) => ({
    tr: `Kütükteki ${tr(records)} kaydın ${tr(affected)} tanesinde en az bir veri sorunu var.`,
    en: `${en(affected)} of the register’s ${counted(records, 'record')} ${affected === 1 ? 'has' : 'have'} at least one problem.`,
  }),
  fixFirst: (label: string, records: number) => ({
    tr: `Önce “${label}” sorunu olan ${tr(records)} kaydı düzeltin.`,
    en: `First fix the ${counted(records, 'record')} marked “${label}”.`,
  }),
  fixNext: (problems: string) => ({ tr: `Sıradaki sorunlar: ${problems}.`, en: `Next come ${problems}.` }),
} satisfies Templates;

export const AUDIT_TEXTS = {
  totals: (days: number, events: number, staff: number) => ({
    tr: `Son ${days} günde ${tr(events)} işlem kaydedildi; işlem yapan personel sayısı ${staff}.`,
    en: `The last ${days} days saw ${counted(events, 'event')}, with ${counted(staff, 'member')} of staff at work.`,
  }),
  nothingUnusual: { tr: 'Olağan dışı bir hareket görülmedi.', en: 'Nothing unusual stands out.' },
  unusual: { tr: 'Dikkat çekenler (Türkiye saatiyle):', en: 'Worth a look (Türkiye time):' },
  failedSignIns: (account: string, times: number, lastAt: string) => ({
    tr: `${account} hesabında ${tr(times)} başarısız oturum açma denemesi oldu (son: ${lastAt}); kendisi değilse parolasını yeniletin.`,
    en: `There were ${en(times)} failed sign-ins to the account of ${account} (last: ${lastAt}); if they were someone else’s, have the password changed.`,
  }),
  repeated: (times: number, lastAt: string) => ({
    tr: `${tr(times)} kez, son: ${lastAt}`,
    en: `${en(times)} times, last: ${lastAt}`,
  }),
  more: {
    tr: 'Dikkat çeken başka işlemler de var; listeyi inceleyin.',
    en: 'More stands out; look through the list.',
  },
} satisfies Templates;
